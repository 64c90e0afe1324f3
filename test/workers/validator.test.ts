import { expect, test } from "vitest";
import { TooManyValidations, validate } from "../../src/workers/validator.js";

test("a partner's dry runs go one at a time, and its flood neither delays nor refuses another's", async () => {
  const started = [];
  const { promise: gate, resolve: open } = deferred();
  const threads = {
    backlog: () => 0,
    async run(_lane, _kind, { partner }) {
      const place = started.push(partner.id);
      if (partner.id === "flood") await gate;
      if (place === 1) throw new Error("The thread died.");
    },
  };
  const errors = [];
  const send = (id) =>
    validate(threads, { id }, [Buffer.from("ISA")]).then(
      (answer) => answer.toArray(),
      (error) => errors.push(error),
    );

  const flood = Array.from({ length: 103 }, () => send("flood"));
  await expect.poll(() => errors).toEqual([expect.any(TooManyValidations), expect.any(TooManyValidations)]);
  await send("other");
  expect(started).toEqual(["flood", "other"]);

  open();
  await Promise.all(flood);
  expect(errors.slice(2).map(({ message }) => message)).toEqual(["The thread died."]);
  expect(started.filter((id) => id === "flood")).toHaveLength(101);
});

function deferred() {
  let resolve;
  const promise = new Promise((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}
