/* A payer that reads our batches and answers them as badly as real ones do. It knows which claim each answer is for. */
import { lines } from "../claims.js";
import { claimSet, interchange } from "./payer-responses.js";

/** The claims of a batch of one set, as the payer reads them. */
export function readBatch(id, text) {
  const segments = lines(text).map((line) => line.split("*"));
  const value = (name, at) => segments.find(([segment]) => segment === name)[at];
  const batch = { id, gs06: value("GS", 6), st02: value("ST", 2), bht03: value("BHT", 3), trips: [] };
  let above = {};
  for (const [name, ...values] of segments) {
    const trip = batch.trips.at(-1);
    if (name === "NM1" && values[0] === "85") above = { npi: values[8] };
    else if (name === "NM1" && values[0] === "IL") above = { ...above, lastName: values[2], memberId: values[8] };
    else if (name === "CLM")
      batch.trips.push({ ...above, batch, clm01: values[0], charge: values[1], frequency: values[4].at(-1), said: 0 });
    else if (name === "REF" && values[0] === "D9") trip.claimId = values[1];
    else if (name === "DTP") trip.day = values[2];
  }
  return batch;
}

const bare = (clm01) => clm01.replace(/\W/g, "").replace(/^0+/, "");

/** Nothing but our id and our set's number could tell the two apart. */
const areTwins = (one, other) =>
  one.claimId !== other.claimId &&
  bare(one.clm01) === bare(other.clm01) &&
  ["npi", "lastName", "charge", "day"].every((detail) => one[detail] === other[detail]);

export const STATUSES = { received: "A1:19", accepted: "A2:20", rejected: "A7:33", denied: "F2:88", fault: "E1:484" };

/**
 * A 277CA with the payer's next word on each of `words`' trips. Each is marked with its claim and its number, in REF*1K,
 * and names its patient in STC12. `all` is every trip that the payer has had.
 */
export function claimAck(words, under, mangling, all) {
  const statements = words.map(({ trip, word }) => {
    const number = ++trip.said;
    return { trip, word, number, mark: `${trip.claimId}-${trip.batch.bht03}-${number}` };
  });
  const beneath = statements.flatMap(({ trip, word, number, mark }) => {
    // Without our id and its own set's number, an answer reads as that of a twin in the set named, or of a resend.
    const rivals = all.filter((other, at) => other.batch === under || at > all.indexOf(trip));
    const misleads = under !== trip.batch && rivals.some((other) => areTwins(trip, other));
    const action = word === "rejected" ? "U" : "WQ";
    const clm01 = { whole: trip.clm01, stripped: bare(trip.clm01), padded: trip.clm01.padStart(12, "0") }[
      mangling.clm01
    ];
    return [
      ...["HL*3*2*19*1", `NM1*85*2*CLINIC*****XX*${trip.npi}`, "HL*4*3*PT"],
      `NM1*QC*1*${trip.lastName}*RUTH****MI*${mangling.ownMemberId ? "PAYERS9" : trip.memberId}`,
      `TRN*2*${clm01}`,
      `STC*${STATUSES[word]}*202610${String(number).padStart(2, "0")}*${action}*${trip.charge}********About ${trip.lastName}`,
      `REF*1K*${mark}`,
      ...(mangling.withOurId || misleads ? [`REF*D9*${trip.claimId}`] : []),
      `DTP*472*D8*${trip.day}`,
    ];
  });
  const sets = [claimSet(under?.bht03 ?? "0", beneath)];
  const text = () =>
    interchange("277", sets).replace(/^SE\*(\d+)/m, (_, count) => `SE*${Number(count) + mangling.miscount}`);
  return { statements, text };
}

export function envelopeAck({ gs06, st02 }, result) {
  const sets = [[`AK1*HC*${gs06}`, `AK2*837*${st02}`, `IK5*${result}`, `AK9*${result}*1*1*${result === "A" ? 1 : 0}`]];
  return { statements: [], text: () => interchange("999", sets) };
}
