import { D, I, P } from "../../support/claims.js";
import { addressTo } from "../../support/profiles/profiles.js";

const PAYER = { receiver: "MNPLAN", name: "NORTH PLAN" };

export const clean = [P, I, D].map((file) => addressTo(file, PAYER));

export const cases = {
  "acknowledgment-request": { fires: [addressTo(P, { ...PAYER, ta1: "1" })] },
};
