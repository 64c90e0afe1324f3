import { RosterFile } from "../../../src/codes/rosters/roster-file.js";

export async function entriesOf(kind, csv) {
  const entries = [];
  for await (const entry of new RosterFile(kind, [Buffer.from(csv)])) entries.push(entry);
  return entries;
}

/** Payer EX001's people in the professional and institutional examples. */
export const MEMBERS = `Member ID,Last Name,First Name,DOB,Start,End
W100200300,Alder,Ruth,1971-03-04,2026-01-01,
W400500600,Birch,Owen,1980-02-02,2026-01-01,
W700800900,Cedar,Hugh,1958-09-11,2026-01-01,2026-12-31
W123123123,Elm,Walter,1952-04-15,2026-01-01,
W456456456,Fir,June,1949-07-02,2026-01-01,
`;

export const PROVIDERS = `NPI,Tax ID,Taxonomy,Start,End
1234567893,12-3456789,,2020-01-01,
1999999984,,207Q00000X,2020-01-01,
1888888884,,,,
1777777776,,,,
1555555550,,282N00000X,,
`;

/** The CSV with `rows` in place of the one that has their id. */
export function withRows(csv, ...rows) {
  const id = rows[0].split(",")[0];
  return csv.replace(new RegExp(`^${id},.*$`, "m"), rows.join("\n"));
}

/** A source that holds one roster of one payer, and notes what it is asked. */
export function fakeRoster(payer, rosterKind, csv) {
  const asked = [];
  return {
    asked,
    has: (payerId, kind) => payerId === payer && kind === rosterKind,
    async find(keys) {
      asked.push(keys.map(({ key }) => key));
      const entries = await entriesOf(rosterKind, csv);
      return keys.map(({ key }) => entries.filter((entry) => entry.key === key));
    },
  };
}
