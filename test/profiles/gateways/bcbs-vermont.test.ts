import { expect, test } from "vitest";
import { addSet, answer, change, lines, renumber } from "../../support/claims.js";
import { answerAs, shipped } from "../../support/profiles/profiles.js";
import { clean } from "../cases/bcbs-vermont.js";

const [file] = clean;
const send = (text) => answerAs("bcbs-vermont", text);

test("a clean file gets only a 999, even when it asks for a TA1", async () => {
  const { acks } = await send(change(file, "*0*P*", "*1*P*"));
  expect(Object.keys(acks)).toEqual(["999"]);
  expect(lines(acks["999"], /AK9/)).toEqual(["AK9*A*1*1*1"]);
});

test.each([
  ["guide error", "7500*DA", "7500*XX"],
  ["national edit", "I1*9400", "I1*9401"],
  ["payer rule", "FIR*JUNE", "Fir*JUNE"],
])("a %s in one claim rejects every set of the file", async (_, from, to) => {
  const { acks, counts } = await send(addSet(file, "0002", from, to));
  expect(counts).toMatchObject({ accepted: 0, rejected: 4 });
  expect(Object.keys(acks)).toEqual(["999"]);
  expect(lines(acks["999"], /AK9/)[0]).toMatch(/^AK9\*R\*2\*2\*0/);
});

test("at our own door a bad claim is rejected alone", async () => {
  const { counts } = await answer(change(file, "FIR*JUNE", "Fir*JUNE"), { profiles: shipped });
  expect(counts).toMatchObject({ accepted: 1, rejected: 1 });
});

test("a file holds one interchange", async () => {
  const { acks } = await send(file + renumber(file, 103));
  expect(lines(acks.ta1, /TA1/).map((line) => line.slice(-5))).toEqual(["R*022", "R*022"]);
});

test("an interchange holds one group", async () => {
  const group = file.slice(file.indexOf("GS*"), file.indexOf("IEA*")).replace(/\*102\b/g, "*103");
  const { acks } = await send(file.replace("IEA*1", `${group.replaceAll("CLM*", "CLM*B")}IEA*2`));
  expect(lines(acks.ta1, /TA1/)[0]).toMatch(/R\*024$/);
});
