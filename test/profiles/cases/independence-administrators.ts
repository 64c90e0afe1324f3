import { change } from "../../support/claims.js";
import { highmarkFiles } from "../../support/profiles/highmark.js";

const [I, P] = highmarkFiles("INDEPENDENCE ADMINISTRATORS", "54763");

export const clean = [I, P, ...highmarkFiles("Independence Administrators", "TA720")];

export const cases = {
  "line-feed-delimiter": { fires: [I.replaceAll("~\n", "\n")], passes: [I.replaceAll("\n", "\r\n")] },
  "application-receiver": { fires: [change(I, "1234*54763", "1234*54704")] },
  "receiver-name": { fires: [change(I, "40*2*INDEPENDENCE ADMINISTRATORS", "40*2*HIGHMARK")] },
  "receiver-id": { fires: [I, P].map((file) => change(file, "46*54763", "46*54704")) },
  "receiver-matches-group": { fires: [change(I, "46*54763", "46*TA720")], passes: [change(P, "46*54763", "46*TA720")] },
  "payer-id": { fires: [I, P].map((file) => change(file, "PI*54763", "PI*54704")) },
  "payer-matches-group": { fires: [I, P].map((file) => change(file, "PI*54763", "PI*TA720")) },
  "payer-name": { fires: [change(I, "PR*2*INDEPENDENCE ADMINISTRATORS", "PR*2*IBC")] },
};
