import { D, I, P } from "../../support/claims.js";
import { addressTo } from "../../support/profiles/profiles.js";

export const clean = [P, I, D].map((file) => addressTo(file, { receiver: "ASKINC", group: "BCBSKS", name: "BCBS" }));
