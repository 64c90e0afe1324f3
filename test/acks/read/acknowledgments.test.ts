import { describe, expect, it } from "vitest";
import { readAcknowledgments } from "../../../src/acks/read/acknowledgments.js";
import { BODY_277CA, BODY_999, group, interchange, SOURCE_277CA, TA1 } from "./samples.js";

async function eventsOf(x12: string) {
  const events = [];
  for await (const batch of readAcknowledgments([Buffer.from(x12)])) events.push(...batch);
  return events;
}

const eventsOfSet = async (transaction: string, body: string[]) =>
  (await eventsOf(interchange(group(transaction, body)))).slice(1);
const kinds = (events: { kind: string }[]) => events.map((event) => event.kind).join(" ");

describe("a payer's file", () => {
  it("may hold a TA1 before its groups, and other transactions", async () => {
    const x12 = interchange([
      TA1,
      ...group("835", ["TRN*1*5"]),
      ...group("999", ["AK1*HC*1", "AK9*A*1*1*1"]),
      ...group("277", BODY_277CA),
    ]);
    expect(kinds(await eventsOf(x12))).toBe(
      "interchange interchangeAnswer group groupVerdict claimSet provider claim line claim",
    );
  });

  it("gives the same records with other delimiters", async () => {
    const x12 = interchange([...group("999", BODY_999), ...group("277", BODY_277CA)]).replace("digit:", "digit");
    const other = x12.replaceAll("*", "|").replaceAll(":", ">").replaceAll("~", "\n");
    expect(await eventsOf(other)).toEqual(await eventsOf(x12));
  });

  it("says when it was cut short, after what could be read", async () => {
    const x12 = interchange(group("277", BODY_277CA));
    const events = await eventsOf(x12.slice(0, x12.indexOf("REF*1K") + 8));
    expect(events.slice(-3)).toMatchObject([
      { kind: "damage", record: { cause: "unterminated" } },
      { kind: "claim", record: { patientControlNumber: "P1", accepted: false } },
      { kind: "damage", record: { cause: "no-trailer" } },
    ]);
  });
});

describe("999", () => {
  it("reads a group rejected with no sets", async () => {
    expect(await eventsOfSet("999", ["AK1*HC*7", "AK9*R*1*0*0*2**99"])).toMatchObject([
      { kind: "group", record: { gs06: "7" } },
      { record: { result: { code: "R" }, reasons: [{ code: "2" }, { meaning: "Unknown or private code 99" }] } },
    ]);
  });

  it("reads a 997 alike", async () => {
    const body = ["AK1*HC*7", "AK2*837*0001", "IK3*N4*9**8", "IK4*3*116*4*05", "IK5*R*5", "AK9*R*1*1*0"];
    const as997 = body.map((segment) => segment.replace(/^IK/, "AK"));
    expect(await eventsOfSet("997", as997)).toEqual(await eventsOfSet("999", body));
  });

  it("supplies the levels that were skipped", async () => {
    expect(kinds(await eventsOfSet("999", ["IK4*2*782*1"]))).toBe("group set segmentError elementError");
  });

  it("reads repeated business units", async () => {
    const events = await eventsOfSet("999", [
      "AK1*HC*7",
      "AK2*837*0001",
      "IK3*N3*9**3",
      "CTX*SUBSCRIBER NAME NM109:M100^CLM01:A:1",
    ]);
    expect(events[2]?.record).toMatchObject({
      patientControlNumber: "A:1",
      businessUnit: { name: "SUBSCRIBER NAME NM109", value: "M100" },
    });
  });
});

describe("277CA", () => {
  const provider = [...SOURCE_277CA, "STC*A1:19:PR*20260915*WQ*10", "HL*3*2*19*1", "NM1*85*2*MAPLE*****XX*1666666668"];
  const claim = [...provider, "HL*4*3*PT", "NM1*QC*1*ALDER", "TRN*2*P1"];
  const lastRecord = async (body: string[]) => (await eventsOfSet("277", body)).at(-1)?.record;

  it("reads a set rejected with nothing beneath", async () => {
    expect(
      await eventsOfSet("277", [...SOURCE_277CA, "STC*A3:24:41*20260915*U*10", "QTY*AA*2", "AMT*YY*10"]),
    ).toMatchObject([
      {
        kind: "claimSet",
        record: {
          bht03: "BATCH9",
          accepted: false,
          counts: { accepted: 0, rejected: 2 },
          charges: { accepted: "0.00", rejected: "10.00" },
        },
      },
    ]);
  });

  it("keeps a rejected provider apart from the next", async () => {
    const next = ["HL*4*2*19*1", "NM1*85*2*BIRCH*****FI*990000002", "HL*5*4*PT", "TRN*2*P1", "STC*A2:20"];
    const events = await eventsOfSet("277", [...provider, "TRN*1*0", "STC*A7:562:85**U*10", ...next]);
    expect(events.slice(1)).toMatchObject([
      { kind: "provider", record: { id: "1666666668", accepted: false } },
      { kind: "provider", record: { id: "990000002", statuses: [] } },
      { kind: "claim", record: { accepted: true } },
    ]);
    expect(events[2]?.record).not.toHaveProperty("accepted");
  });

  it.each([
    [["STC*A2:PRIVATE1*20260915*WQ*10"], true],
    [["STC*R3:0x1f*20260915*U*10"], false],
    [["STC*A7:562:85*20260915*WQ*10"], false],
    [["STC*A1:20*20260915*WQ*10******A6:187"], false],
    [["STC*A3:21*20260915*U*10", "STC*A1:20*20260915*WQ*10"], false],
  ])("takes %j as accepted: %s", async (statuses, accepted) => {
    expect(await lastRecord([...claim, ...statuses])).toMatchObject({ accepted });
  });

  it("reads a line that has only a revenue code", async () => {
    const line = await lastRecord([...claim, "STC*A7:455", "SVC*NU:0120*900", "STC*A7:455**U"]);
    expect(line).toMatchObject({ revenueCode: "0120", procedureCode: undefined, charge: "900.00" });
  });

  it("leaves out what it cannot read", async () => {
    expect(await lastRecord([...claim, "STC*A1:20*2026*WQ*ten", "DTP*472*D8*20260231"])).toMatchObject({
      charge: undefined,
      serviceDates: undefined,
      statuses: [{ code: "A1:20", date: undefined }],
    });
  });

  it("does not give one patient's name to the next", async () => {
    expect(await lastRecord([...claim, "HL*5*3*PT", "TRN*2*P2"])).toMatchObject({
      patientControlNumber: "P2",
      patient: undefined,
    });
  });

  it("supplies the levels that were skipped", async () => {
    expect(kinds(await eventsOfSet("277", ["HL*1**PT", "SVC*HC:99213*5"]))).toBe("claimSet provider claim line");
  });
});
