import { change, I, P } from "../../support/claims.js";
import { addressTo } from "../../support/profiles/profiles.js";

const [professional, institutional] = [P, I].map((file) => addressTo(file, { receiver: "UCARE", name: "UCARE" }));
const corrected = (frequency) => change(professional, "11:B:1", `11:B:${frequency}`, "REF*D9", "REF*F8*C1~REF*D9");

export const clean = [professional, institutional];

export const cases = {
  "no-correction-group": {
    fires: [change(professional, "CAS*CO", "CAS*CR"), change(professional, "AMT*D*130", "CAS*CR*45*10~AMT*D*120")],
    passes: [change(professional, "CAS*CO", "CAS*PI")],
  },
  frequency: {
    fires: [change(professional, "11:B:1", "11:B:2")],
    passes: [corrected(7), corrected(8), change(institutional, "13:A:1", "13:A:2", "CL1*3*1*01", "CL1*3*1*30")],
  },
};
