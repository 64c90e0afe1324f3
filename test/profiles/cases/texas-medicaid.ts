import { D, I, P } from "../../support/claims.js";
import { addressTo } from "../../support/profiles/profiles.js";

export const toTexas = (text, receiver = "617591011C21P") => addressTo(text, { receiver, name: "TMHP" });

export const clean = [toTexas(P), toTexas(I), toTexas(D), toTexas(I, "617591011CMSP")];
