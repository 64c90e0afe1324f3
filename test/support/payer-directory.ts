import { PayerDirectory } from "../../src/edits/payers/directory.js";

/** A directory of payers, each given as [id, name, other fields]. */
export const directory = (...payers) =>
  new PayerDirectory(
    payers.map(([payerId, name, more]) => ({ payerId, name, otherNames: [], aliases: [], claimTypes: null, ...more })),
  );

/** In a clearinghouse's layout, with a row for each payer and transaction. */
export const BY_TRANSACTION = `PAYER NAME,PAYER ID,TRANSACTION,AVAILABLE,NON PAR,ENROLLMENT,SECONDARY,ATTACHMENT,WC / AUTO,NOTES
Acorn Trust,00417,Professional Claims 837P,Yes,Yes,No,No,Yes,Auto,"Auto only.

No enrollment, ever."
Elm Gold,00417,Institutional Claims 837I,Yes,No,No,No,No,,
Elm,00417,Professional Claims 837P,Yes,No,No,No,No,,
Elm West,00417,Remits 835,Yes,No,No,No,No,,
Elm,ELM-ELIG,Eligibility 270 / 271,Yes,No,No,No,No,,
Elm,ELM-ELIG,Claim Status 276 / 277,Yes,No,No,No,No,,
Elm,elmd1,Dental Claims 837D,Yes,No,No,No,No,,
"Fir, Inc.",FIR01,Professional Claims 837P,No,No,No,No,No,,
Gum,GUM01, undefined,Yes,No,No,No,No,,
`;
