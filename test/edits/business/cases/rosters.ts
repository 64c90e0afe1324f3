import { rosterLookup } from "../../../../src/edits/rosters/lookup.js";
import { change, D, I, P } from "../../../support/claims.js";
import { fakeRoster, MEMBERS, PROVIDERS, withRows } from "../../../support/codes/rosters.js";

const against =
  (kind) =>
  (csv, text = P, payer = "EX001") => ({ text, options: { lookup: rosterLookup(fakeRoster(payer, kind, csv)) } });
const [members, providers] = [against("members"), against("providers")];
const member = (rows, text) => members(withRows(MEMBERS, ...rows), text);
const provider = (rows, text) => providers(withRows(PROVIDERS, ...rows), text);

const ruth = (...periods) => periods.map((period) => `W100200300,Alder,Ruth,1971-03-04,${period}`);
const walter = (period) => member([`W123123123,Elm,Walter,1952-04-15,${period}`], I);
const OWEN = "W400500600,Birch,Owen,1980-02-02,2026-01-01,";
const ranged = change(P, "DTP*472*D8*20260902", "DTP*472*RD8*20260902-20260910");
const lineRendering = (npi) => change(P, "REF*6R*P1-2~", `REF*6R*P1-2~NM1*82*1*PINE*AL****XX*${npi}~`);

export const cases = {
  "roster.member-unknown": {
    fires: [
      members(MEMBERS, change(P, "W100200300", "W100200301")),
      members(MEMBERS, change(P, "W400500600", "W4", /EX001/g, "ex001")),
      members(MEMBERS, D, "EX003"),
    ],
    passes: [
      members(MEMBERS),
      members(MEMBERS, I),
      members(MEMBERS, D),
      members(MEMBERS.replace("W100200300", "w100-200 300")),
      members(MEMBERS.replace("W100200300", "4711"), change(P, "W100200300", "0004711")),
      members(MEMBERS, change(P, "W100200300", "GONE", "185.5***11:B:1*Y*A*Y*Y~", "185.5***11:B:8*Y*A*Y*Y~REF*F8*X1~")),
    ],
    says: /"W100200301" is not on the payer's roster/,
    statuses: "A7:33 A7:164:IL",
  },
  "roster.member-mismatch": {
    fires: [
      member(["W100200300,Alder,Ruth,1971-04-03,,"]),
      member(["W100200300,Spruce,Ruth,1971-03-04,,"]),
      member(["W100200300,Alder,Sam,1969-01-01,,", "W100200300,Spruce,Kim,1971-03-04,,"]),
      member(["W400500600,Spruce,Kim,1980-02-02,,"]),
      member([OWEN, "W400500600,Birch,Tess,2015-06-02,,"]),
    ],
    passes: [
      member(["W100200300,Áldér-Spruce Jr.,Ruthie,1971-03-04,,"]),
      member(["W100200300,Alder,Dolly,1971-03-04,,"]),
      member(["W100200300,,,,,"]),
      member(["W100200300,Alder,Sam,1969-01-01,,", ...ruth(",")]),
      // A baby under its mother's id.
      members(MEMBERS, change(P, "ALDER*RUTH", "SPRUCE*BABY GIRL", "19710304", "20260830")),
      // Dependents only; a child named after a parent; a sibling.
      member(["W400500600,Birch,Tess,2015-06-20,,"]),
      member([OWEN, "W400500600,Birch,Tess,1982-05-05,,"]),
      member([OWEN, "W400500600,Birch,Finn,2013-05-05,,"]),
    ],
    says: /^The patient's birth date, 1971-03-04, does not match the payer's roster for member id "W100200300"\.$/,
    statuses: "A7:30 A7:158:IL",
  },
  "roster.member-not-covered": {
    fires: [
      member(ruth("2026-01-01,2026-06-30")),
      member(ruth("2026-09-02,")),
      member(ruth(",2026-09-04", "2026-09-06,"), ranged),
      member([...ruth(",2026-06-30"), "W100200300,Alder,Naomi,1971-03-04,,"]),
      member([OWEN, "W400500600,Birch,Tess,2015-06-20,,2026-08-31"]),
      member([`${OWEN}2026-08-31`]),
      walter("2026-08-14,"),
      member(["W456456456,Fir,June,,,2026-08-19"], I),
      members("Member ID,End\nD100200,2026-09-03\nD300400,", D, "EX003"),
    ],
    passes: [
      member(ruth("2026-09-01,2026-09-02")),
      member(ruth("2026-09-05,9999-12-31", ",2026-09-04"), ranged),
      member(ruth(",2026-09-01", "2026-09-08,"), change(P, "20260902", "20260908")),
      member(ruth(",2026-09-04"), change(ranged, "HC:94640", "HC:E0570:RR")),
      member([...ruth("2026-09-02,"), "W100200300,Spruce,Ruth,1971-03-04,,2026-09-01"]),
      member([...ruth(","), "W100200300,Alder,Naomi,1971-03-04,,2026-06-30"]),
      member([`${OWEN}2026-08-31`, "W400500600,Birch,Tess,2015-06-20,,"]),
      walter(",2026-08-11"),
      walter("2026-08-12,"),
    ],
    says: /covered under member id "W100200300" for 2026-09-01\.$/,
    statuses: "A3:88:IL",
  },
  "roster.provider-unknown": {
    fires: [
      providers(PROVIDERS.replace(/1999999984.*\n/, "")),
      providers(PROVIDERS.replace(/1234567893.*\n/, "")),
      providers(PROVIDERS, lineRendering("1444444446")),
    ],
    passes: [
      providers(PROVIDERS),
      providers(PROVIDERS, I),
      providers(PROVIDERS, change(P, "NM1*82*1*HOLT", "NM1*DN*1*PINE*AL****XX*1444444446~NM1*82*1*HOLT")),
      providers(PROVIDERS, change(P, "MARCO****XX*1888888884~", "MARCO~REF*G2*A77~")),
    ],
    says: /rendering provider's NPI "1999999984"/,
    statuses: "A7:26:82 A7:562:82",
  },
  "roster.provider-mismatch": {
    fires: [provider(["1234567893,987654321,,,"])],
    passes: [
      provider(["1234567893,987654321,,,", "1234567893,123456789,,,"]),
      provider(["1234567893,,,,"]),
      provider(["1999999984,987654321,,,"]),
      provider(["1234567893,12345678,,,"], change(P, "EI*123456789", "EI*012345678")),
    ],
    says: /^The payer's roster does not have the tax id "123456789" for the billing provider's NPI "1234567893"\.$/,
    statuses: "A8:562:85 A8:128:85",
  },
  "roster.provider-not-enrolled": {
    fires: [
      provider(["1999999984,,,2026-09-02,"]),
      provider(["1234567893,123456789,,,2026-06-30", "1234567893,987654321,,2026-07-01,"]),
    ],
    passes: [
      provider(["1999999984,,,,2026-09-01", "1999999984,,,2026-09-02,"]),
      provider(["1999999984,,,,2026-09-01"], lineRendering("1888888884")),
    ],
    says: /"1999999984" as enrolled for 2026-09-01/,
    statuses: "A3:91:82",
  },
  "roster.provider-taxonomy": {
    fires: [provider(["1999999984,,207R00000X,,"]), provider(["1555555550,,283Q00000X,,"], I)],
    passes: [
      provider(["1999999984,,207R00000X; 207q00000x,,"]),
      provider(["1999999984,,207R00000X,,", "1999999984,,,,"]),
      provider(["1888888884,,207R00000X,,"]),
    ],
    says: /taxonomy "207Q00000X"/,
    statuses: "A8:145:82 A8:562:82",
  },
};
