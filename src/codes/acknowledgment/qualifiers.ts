/** The 277CA's own short lists, by the element that carries them. */
export const QUALIFIERS = {
  stc03: { 15: "Correct and send again", NA: "No action is needed", U: "Rejected", WQ: "Accepted" },
  nm108: {
    46: "Electronic transmitter id",
    FI: "Federal tax id",
    II: "Standard unique health identifier",
    MI: "Member id",
    PI: "Payer id",
    XV: "CMS plan id",
    XX: "NPI",
  },
  ref01: {
    "0B": "State license number",
    "1G": "UPIN",
    G2: "Provider's commercial number",
    LU: "Location number",
    SY: "Social security number",
    TJ: "Federal tax id",
  },
  svc01: {
    AD: "CDT dental code",
    ER: "Jurisdiction-specific procedure or supply code",
    HC: "HCPCS or CPT code",
    HP: "HIPPS rate code",
    IV: "Home infusion product or service code",
    NU: "Revenue code",
    WK: "ABC code",
  },
};
