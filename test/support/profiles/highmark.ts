// Files addressed to the payers behind the Highmark Gateway.
import { change, I, P, replace } from "../claims.js";
import { addressTo } from "./profiles.js";

/** The clean institutional and professional examples, in an envelope that the gateway takes. */
export const highmarkFiles = (name, group) =>
  [I, P].map((text) =>
    replace(addressTo(text, { receiver: "54704", qualifier: "33", group, name, ta1: "1" }), "*^*00501", "*{*00501"),
  );

/** Those with AmeriHealth's filing indicator, and what it asks of a secondary claim. */
export function amerihealthFiles(group = "95044") {
  const [institutional, professional] = highmarkFiles("AMERIHEALTH NEW JERSEY", group);
  return [
    institutional,
    change(
      professional,
      /(G[1-4]00\*+)CI/g,
      "$1BL",
      "AMT*D*130~",
      "AMT*D*130~AMT*EAF*30~",
      "PI*OM002~",
      "PI*OM002~N4*TRENTON*NJ*08608~",
    ),
  ];
}
