/* Small 837P files for the service's tests, which care about envelopes and ids more than about claims. */

let lastIsa13 = 0;

function claimSegments(claim, hl) {
  const { id, charge = "100", lineCharge = charge, payerId = "EX001", lastName = "ALDER" } = claim;
  const { firstName = "RUTH", memberId = "W100200300", day = "20260901", frequency = 1 } = claim;
  return [
    `HL*${hl}*1*22*0`,
    "SBR*P*18*G100******CI",
    `NM1*IL*1*${lastName}*${firstName}****MI*${memberId}`,
    "N3*4 MILL ST",
    "N4*BARRE*VT*05641",
    "DMG*D8*19710304*F",
    `NM1*PR*2*EXAMPLE HEALTH*****PI*${payerId}`,
    `CLM*${id}*${charge}***11:B:${frequency}*Y*A*Y*Y`,
    ...(frequency === 1 ? [] : ["REF*F8*ICN1"]),
    "HI*ABK:J069",
    "LX*1",
    `SV1*HC:99213*${lineCharge}*UN*1***1`,
    `DTP*472*D8*${day}`,
  ];
}

/** One interchange with one set. By default it is clean, with a fresh ISA13 and one claim that no other file has. */
export function claimFile(options = {}) {
  const {
    isa13 = String(++lastIsa13).padStart(9, "0"),
    sender = "LARCH",
    receiver = "CLAIMGATE",
    usage = "P",
  } = options;
  const { gs06 = "1", st02 = "0001", bht03 = "BATCH1", npi = "1234567893", claims = [{ id: `C${isa13}` }] } = options;
  const set = [
    `ST*837*${st02}*005010X222A1`,
    `BHT*0019*00*${bht03}*20260915*0930*CH`,
    `NM1*41*2*LARCH BILLING*****46*${sender}`,
    "PER*IC*EDI DESK*TE*8025550100",
    `NM1*40*2*CLAIMGATE*****46*${receiver}`,
    "HL*1**20*1",
    `NM1*85*2*LARCH FAMILY MEDICINE*****XX*${npi}`,
    "N3*12 QUARRY RD",
    "N4*BARRE*VT*056411234",
    "REF*EI*123456789",
    ...claims.flatMap((claim, place) => claimSegments(claim, place + 2)),
  ];
  const parties = `ZZ*${sender.padEnd(15)}*ZZ*${receiver.padEnd(15)}`;
  return [
    `ISA*00*          *00*          *${parties}*260915*0930*^*00501*${isa13}*${options.isa14 ?? 0}*${usage}*:`,
    `GS*HC*${sender}*${receiver}*20260915*0930*${gs06}*X*005010X222A1`,
    ...set,
    `SE*${set.length + 1}*${options.se02 ?? st02}`,
    `GE*1*${gs06}`,
    `IEA*1*${options.iea02 ?? isa13}~\n`,
  ].join("~\n");
}

export function manyClaims(count, prefix = "M") {
  return Array.from({ length: count }, (_, place) => ({ id: `${prefix}${place + 1}` }));
}

/** A claim whose total is not the sum of its lines. */
export function unbalanced(id) {
  return { id, charge: "100", lineCharge: "60" };
}

/** The ISA13 of every interchange in an acknowledgment. */
export function controlNumbersIn(x12) {
  return [...x12.matchAll(/IEA\*\d+\*(\d{9})/g)].map((match) => match[1]);
}
