// Imported code sets for tests of the edits, which stand in for an operator's imports.

/** Releases of one set, each [first day, last day, codes]. */
const releasesOf = (set, releases) => ({
  has: (name, code, day) =>
    releases
      .find(([from, to]) => name === set && from <= day && day <= to)?.[2]
      .split(" ")
      .includes(code),
});

/** A case's file, checked against those releases. */
export const against = (text, set, ...releases) => ({ text, options: { codes: releasesOf(set, releases) } });
