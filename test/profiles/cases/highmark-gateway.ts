import { change } from "../../support/claims.js";
import { highmarkFiles } from "../../support/profiles/highmark.js";

const [I, P] = highmarkFiles("INDEPENDENCE ADMINISTRATORS", "54763");
const note = (text) => change(P, "REF*D9*TRACE-P1~", `REF*D9*TRACE-P1~NTE*ADD*${text}~`);
const atypical = change(I, "HOSPITAL*****XX*1555555550", "HOSPITAL");

export const clean = [I, P];

export const cases = {
  "reserved-characters": { fires: [..."!>^|"].map((mark) => note(`A${mark}B`)), passes: [note("A<B, C & D?")] },
  "billing-zip": {
    fires: [change(I, "056029516", "056020000"), change(P, "056411234", "056410000")],
    passes: [change(I, "056029516", "056020001")],
    also: ["address.zip-padded"],
  },
  "atypical-provider-id": {
    fires: [change(atypical, /(PI\*54763~\n)/g, "$1REF*LU*77~\n")],
    passes: [change(atypical, /(PI\*54763~\n)/g, "$1REF*G2*0012345~\n")],
  },
  "header-characters": { fires: [change(I, "LARCH BILLING", "LARCH BILLING!"), change(P, "EDI DESK", "EDI|DESK")] },
  "production-only": { fires: [change(I, "*1*P*", "*1*T*")] },
  "element-separator": { fires: [I.replaceAll("*", "|")], passes: [I.replaceAll("*", "^"), I.replaceAll("*", "\x1d")] },
  "component-separator": {
    fires: [I.replaceAll(":", "^"), I.replaceAll(":", "\\")],
    passes: [I.replaceAll(":", ">")],
  },
  "repetition-separator": { fires: [I.replace("{", "^"), I.replace("{", "|")], passes: [I.replace("{", "!")] },
  "segment-terminator": { fires: [I.replaceAll("~", "^")], passes: [I.replaceAll("~\n", "\x1c")] },
  "authorization-qualifier": { fires: [change(I, "ISA*00", "ISA*03")] },
  "authorization-blank": { fires: [change(I, "ISA*00*    ", "ISA*00*USER")] },
  "security-qualifier": { fires: [change(I, " *00* ", " *01* ")] },
  "security-blank": { fires: [change(I, " *00*    ", " *00*WORD")] },
  "sender-qualifier": { fires: [change(I, "*ZZ*1234", "*30*1234")] },
  "sender-id": { fires: [change(I, "*ZZ*1234", "*ZZ*v234")], passes: [change(I, "*ZZ*1234", "*ZZ*V234")] },
  "receiver-qualifier": { fires: [change(I, "*33*54704", "*ZZ*54704")] },
  "acknowledgment-request": { fires: [change(I, "*1*P*", "*0*P*")] },
  version: { fires: [I.replaceAll("X223A2", "X223A3"), P.replaceAll("X222A1", "X222A2")] },
  "application-sender": { fires: [change(I, "HC*1234", "HC*01234")], passes: [change(I, "HC*1234", "HC*1230")] },
  "submitter-id": { fires: [change(I, "46*1234", "46*01234")], passes: [change(I, "46*1234", "46*1230")] },
};
