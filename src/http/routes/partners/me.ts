import { Type } from "typebox";
import type { Routes } from "../../api.js";
import { Choice, Id, Named } from "../../fields.js";
import { PartnerSchema } from "./partners.js";

export const KeyHolder = Type.Object(
  {
    role: Choice(["operator", "partner"]),
    keyId: Id(),
    partner: Type.Optional(Named(PartnerSchema, "Left out for the operator.")),
  },
  { description: "The holder of the key." },
);

const get = {
  operationId: "getKeyHolder",
  summary: "Say whose key this is",
  tags: ["Partners"],
  description: "For any key.",
  response: { 200: KeyHolder },
};

export const meRoutes: Routes = async (app) => {
  app.get("/me", { schema: get }, async ({ caller: { keyId, partner } }) =>
    partner ? { role: "partner" as const, keyId, partner } : { role: "operator" as const, keyId },
  );
};
