import { Type } from "typebox";
import { SET_NAMES, SET_STATUSES } from "../../../codes/catalog.js";
import { listCodeSets } from "../../../store/codes/code-sets.js";
import { toPage } from "../../../store/search.js";
import { dayOf, isoDay } from "../../../x12/dates.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { NOT_AUDITED } from "../../audit.js";
import { Choice, CLOSED, Items, Time } from "../../fields.js";
import { byNumber, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";

const Release = Type.Object({
  from: Type.String({ format: "date", description: "The first date of service that it covers." }),
  to: Type.String({ format: "date", description: "The last date of service that it covers." }),
  codeCount: Type.Integer(),
  fileName: Type.String(),
  importedAt: Time,
});

const CodeSet = Type.Object({
  set: Choice(SET_NAMES),
  status: Choice(SET_STATUSES, "`missing` with no release, `current` if one covers today in UTC, else `out_of_date`."),
  releases: Items(Release, "Earliest first. Where they overlap, the one that starts latest decides."),
});

const list = {
  operationId: "listCodeSets",
  summary: "List code sets and their releases",
  tags: ["Code sets"],
  querystring: Type.Object(pageParameters, CLOSED),
  response: { 200: ListOf(CodeSet, "Every set, imported or not.") },
};

export const codeSetRoutes: Routes = async (app, { services }) => {
  app.addHook("onRequest", operatorOnly);

  app.get("/code-sets", { schema: list, config: NOT_AUDITED }, async ({ query }) => {
    const { after = 0, limit } = pageRequest(query, byNumber);
    const sets = await listCodeSets(services.db, dayOf(new Date()));
    return toList(
      toPage(sets.slice(after), limit, () => after + limit),
      ({ releases, ...set }) => ({
        ...set,
        releases: releases.map((release) => ({ ...release, from: isoDay(release.from), to: isoDay(release.to) })),
      }),
    );
  });
};
