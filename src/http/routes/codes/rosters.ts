import { Type } from "typebox";
import { PAYER_ID, ROSTER_KINDS } from "../../../codes/rosters/roster.js";
import { importRoster } from "../../../intake/rosters.js";
import { withinLimits } from "../../../intake/upload.js";
import { listRosters, removeRoster } from "../../../store/codes/rosters.js";
import { toPage } from "../../../store/search.js";
import { Refusal } from "../../../tables/refusal.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { Choice, CLOSED, Items, Nullable, Time } from "../../fields.js";
import { byNumber, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { found, Problem, problems } from "../../problems.js";
import { acceptUploads, fileIn, uploadConfig } from "../../uploads.js";

const name = {
  payerId: Type.String({ pattern: PAYER_ID.source, description: "As claims give it in loop 2010BB, in either case." }),
  kind: Choice(ROSTER_KINDS),
};

const summary = { ...name, rowCount: Type.Integer(), fileName: Nullable(Type.String()), importedAt: Time };

const Imported = Type.Object(
  {
    ...summary,
    replacedRows: Type.Integer({ description: "The rows of the roster that it replaces, or 0." }),
    skippedRows: Type.Integer({ description: "Rows of providers with a tax id and no NPI." }),
    ignoredColumns: Items(Type.String(), "The headings of the columns that were not used."),
  },
  { description: "The roster is in force." },
);

const list = {
  operationId: "listRosters",
  summary: "List rosters",
  tags: ["Rosters"],
  querystring: Type.Object(pageParameters, CLOSED),
  response: { 200: ListOf(Type.Object(summary), "By payer id.") },
};

const replace = {
  operationId: "importRoster",
  summary: "Import a payer's providers or members",
  description:
    "Takes a CSV as the body, or as the multipart field `file`. It replaces the payer's roster of that kind.",
  tags: ["Rosters"],
  params: Type.Object(name),
  response: {
    200: Imported,
    ...problems({
      400: "The file is empty, or the request is malformed.",
      413: "The file is too large.",
      422: "Nothing was imported. `detail` says why, with a line for each bad row.",
    }),
  },
};

const remove = {
  operationId: "removeRoster",
  summary: "Remove a roster",
  tags: ["Rosters"],
  params: Type.Object(name),
  response: { 204: Type.Null({ description: "It is removed." }), ...problems({ 404: "There is no such roster." }) },
};

const auditTarget = ["payerId", "kind"];

export const rosterRoutes: Routes = async (app, { services }) => {
  app.addHook("onRequest", operatorOnly);
  await acceptUploads(app);

  app.get("/rosters", { schema: list }, async ({ query }) => {
    const { after = 0, limit } = pageRequest(query, byNumber);
    const page = toPage((await listRosters(services.db)).slice(after), limit, () => after + limit);
    return toList(page, (roster) => roster);
  });

  app.post(
    "/rosters/:payerId/:kind",
    { schema: replace, config: { ...uploadConfig, auditTarget } },
    async (request) => {
      const { maxFileBytes } = services.intake;
      const { fileName, source } = await fileIn(request, maxFileBytes);
      try {
        return await importRoster(services.db, request.params, fileName, withinLimits(source, maxFileBytes));
      } catch (error) {
        // A refusal quotes cells. As a problem it reaches the operator and not the log.
        throw error instanceof Refusal ? new Problem(422, error.message) : error;
      }
    },
  );

  app.delete("/rosters/:payerId/:kind", { schema: remove, config: { auditTarget } }, async ({ params }, reply) => {
    found(await removeRoster(services.db, params), "roster");
    return reply.code(204).send(null);
  });
};
