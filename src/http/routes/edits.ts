import { Type } from "typebox";
import { publishedEdits } from "../../edits/catalog.js";
import type { ProfileData } from "../../profiles/inherit.js";
import { editsUnder, noSuchProfile } from "../../profiles/published.js";
import type { Routes, Services } from "../api.js";
import { NOT_AUDITED } from "../audit.js";
import { CLOSED, ClaimType, Items } from "../fields.js";
import { ListOf, listInMemory, pageParameters } from "../lists.js";
import { Problem, problems } from "../problems.js";
import { FindingSchema } from "./claims/findings.js";

const { stage, severity, codes, fix } = FindingSchema.properties;
const ALL = 1000;

export const EditSchema = Type.Object({
  id: Type.String({ description: "What a finding's `edit` names. It never changes." }),
  stage,
  snip: Type.Integer({ description: "The WEDI SNIP type." }),
  severity,
  claimTypes: Items(ClaimType),
  summary: Type.String({ description: "The rule." }),
  codes,
  fix,
});

const list = {
  operationId: "listEdits",
  summary: "List the edits",
  description: "In a status, `{entity}` stands for the party at fault and `{subject}` for the element at fault.",
  tags: ["Rules"],
  querystring: Type.Object(
    {
      stage: Type.Optional(stage),
      profile: Type.Optional(
        Type.String({ description: "The national edits as this payer profile leaves them, and then its own rules." }),
      ),
      cursor: pageParameters.cursor,
      limit: Type.Optional(Type.Integer({ minimum: 1, maximum: ALL, default: ALL })),
    },
    CLOSED,
  ),
  response: { 200: ListOf(EditSchema, "In the order of the stages."), ...problems({ 404: "No such profile." }) },
};

export function profileNamed({ profiles }: Services, name: string): ProfileData {
  const profile = profiles.named(name);
  if (!profile) throw new Problem(404, noSuchProfile(name, profiles));
  return profile.data;
}

export const editRoutes: Routes = async (app, { services }) => {
  app.get("/edits", { schema: list, config: NOT_AUDITED }, async ({ query }) => {
    const all = query.profile === undefined ? publishedEdits() : editsUnder(profileNamed(services, query.profile));
    const edits = all.filter((edit) => edit.stage === (query.stage ?? edit.stage));
    return listInMemory(edits, query);
  });
};
