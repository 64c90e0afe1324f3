import { change, D, I } from "../../../support/claims.js";
import { directory } from "../../../support/payer-directory.js";

const payers = directory(
  ["EX001", "Example Health", { aliases: ["EXH"], claimTypes: ["institutional"] }],
  ["EX003", "Example Dental", { claimTypes: ["professional"] }],
);
const sentTo = (id, options = {}) => ({ text: change(I, /PI\*EX001/g, `PI*${id}`), options: { payers, ...options } });

export const cases = {
  "payer.unknown": {
    fires: [sentTo("EXO01", { unknownPayers: "reject" }), sentTo("EXO01"), { text: D, options: { payers } }],
    passes: [sentTo("ex001"), sentTo("exh"), sentTo("EXO01", { payers: directory(["EX001", null]) })],
    says: /^No payer that we serve has the id "EXO01"\. Did you mean "EX001" \(Example Health\)\?$/,
    statuses: "A7:153:PR A7:116",
  },
};
