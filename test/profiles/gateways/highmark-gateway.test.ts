import { describe, expect, test } from "vitest";
import { answer, change, renumber } from "../../support/claims.js";
import { amerihealthFiles, highmarkFiles } from "../../support/profiles/highmark.js";
import { answerAs, shipped } from "../../support/profiles/profiles.js";

const [amerihealth, amerihealthP] = amerihealthFiles();
const [independence] = highmarkFiles("INDEPENDENCE ADMINISTRATORS", "TA720");

describe.each([
  ["amerihealth-nj", amerihealth],
  ["independence-administrators", independence],
])("the Highmark Gateway for %s", (name, file) => {
  test("answers in its own delimiters, with no TA1 though one is asked for", async () => {
    const { acks } = await answerAs(name, file);
    expect(Object.keys(acks).toSorted()).toEqual(["277ca", "999"]);
    for (const text of Object.values(acks)) expect(text).toMatch(/^ISA\^.*\^33\^54704 .*\^\{\^00501\^\d{9}\^0\^P\^>~/);
  });

  test("refuses a test file in a TA1", async () => {
    const { acks } = await answerAs(name, change(file, "*1*P*", "*1*T*"));
    expect(Object.keys(acks)).toEqual(["ta1"]);
    expect(acks.ta1).toContain("^R^020~");
  });

  test("refuses a file of two interchanges", async () => {
    expect((await answerAs(name, file + renumber(file, 7))).outcome).toBe("rejected");
  });

  test("leaves CTX out of the 999", async () => {
    const { acks } = await answerAs(name, change(file, "19520415", "19521315"));
    expect(acks["999"]).toContain("IK3^DMG");
    expect(acks["999"]).not.toContain("CTX");
  });

  test("gives each group's 277CA its own interchange", async () => {
    const group = file.slice(file.indexOf("GS*"), file.indexOf("IEA*"));
    const second = change(group, "*102*X", "*103*X", "GE*1*102", "GE*1*103", /CLM\*I/g, "CLM*J");
    const { acks } = await answerAs(name, file.replace("IEA*1", `${second}IEA*2`));
    expect(acks["277ca"].match(/ISA\^/g)).toHaveLength(2);
  });

  test("is chosen by GS03, since the payers share an ISA08", async () => {
    const gateways = ["amerihealth-nj", "independence-administrators"].map((one) => shipped.named(one));
    const { edits } = await answer(change(file, /(NM1\*40\*2\*)[A-Z ]+/, "$1HIGHMARK"), {
      profiles: shipped,
      gateways,
    });
    expect(edits).toEqual([`${name}.receiver-name`]);
  });
});

describe("AmeriHealth's 277CA", () => {
  const claimAck = async (file) => (await answerAs("amerihealth-nj", file)).acks["277ca"];

  test("comes from the GS03, has no provider status, and gives every date as a range", async () => {
    const text = await claimAck(amerihealthFiles("60061")[0]);
    expect(text).toContain("NM1^PR^2^AMERIHEALTH NEW JERSEY^^^^^PI^60061~");
    expect(text).toContain("DTP^472^RD8^20260820-20260820~");
    expect(text).not.toMatch(/TRN\^1\^0~|QTY\^QA/);
  });

  test("tells a fault of the header to each claim, and still receives the batch", async () => {
    const text = await claimAck(change(amerihealth, "46*95044", "46*54704"));
    expect(text).toMatch(/STC\^A1>19>PR\^\d{8}\^WQ/);
    expect(text.match(/STC\^A7>153>40\^\d{8}\^U/g)).toHaveLength(2);
  });

  test("points from the claim to a rejected line with status 247", async () => {
    expect(await claimAck(change(amerihealthP, "HC:94640", "ER:94640"))).toMatch(/STC\^A7>247\^.*SVC\^.*STC\^A7>454/s);
  });
});

test("Independence gets the standard 277CA in place of its U277", async () => {
  const { acks } = await answerAs("independence-administrators", independence);
  expect(acks["277ca"]).toMatch(/ST\^277\^\d+\^005010X214~\s*BHT\^0085\^08\^/);
});
