import { type Static, Type } from "typebox";
import { receiveResponses } from "../../../forwarding/responses/receive.js";
import {
  findResponse,
  listResponses,
  type PayerResponse,
  type ResponseSummary,
} from "../../../store/forwarding/responses/responses.js";
import { listUnmatched } from "../../../store/forwarding/responses/unmatched.js";
import { only } from "../../../store/postgres/database.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { sendFile, X12 } from "../../download.js";
import { AcknowledgmentType, Choice, CLOSED, Id, IdParams, Items, Nullable, Text, Time } from "../../fields.js";
import { byId, type List, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { found, Problem, problems } from "../../problems.js";
import { acceptUploads, fileIn, uploadConfig } from "../../uploads.js";
import { UnmatchedSchema } from "./payer-verdicts.js";

const tags = ["Forwarding"];
const BYTES = "application/octet-stream";
const ITEMS_SHOWN = 100;
const count = Type.Integer();

export const ResponseSchema = Type.Object({
  id: Id(),
  status: Choice(["received", "applied", "unreadable"], "`received`: it is kept, and a worker will apply it."),
  payerId: Nullable(Type.String()),
  fileName: Nullable(Type.String()),
  bytes: count,
  sha256: Type.String(),
  receivedAt: Time,
  types: Items(AcknowledgmentType, "What it holds. A 997 counts as a 999."),
  batchIds: Items(Id(), "The batches that it answers."),
  matched: Type.Object({ interchanges: count, groups: count, sets: count, claims: count }),
  changed: Type.Object(
    { accepted: count, rejected: count, refused: count },
    { description: "Claims with a new verdict, and those that now wait for the operator." },
  ),
  repeatedCount: Type.Integer({ description: "Its TA1s and sets that had come before, and changed nothing." }),
  unmatchedCount: count,
  warnings: Items(Type.String(), "Faults that did not keep it from being applied."),
  answerUrl: Nullable(Type.String({ description: "Our 999, when it holds a 277CA." })),
});

const detail = { ...ResponseSchema.properties, unmatched: Items(UnmatchedSchema, `The first ${ITEMS_SHOWN}.`) };

const Uploaded = Type.Object({
  ...detail,
  repeated: Type.Boolean({ description: "These bytes had come before, and this is that response." }),
});

const upload = {
  operationId: "createPayerResponse",
  summary: "Upload a payer's TA1, 999 or 277CA, or a zip of them (operator)",
  description:
    "Send the file as the multipart field `file`, or as the raw body. It is kept whatever it holds: a file that " +
    "cannot be read or matched is not an HTTP error.",
  tags,
  querystring: Type.Object(
    {
      fileName: Type.Optional(Text("A name for the file.")),
      wait: Type.Optional(
        Type.Number({ minimum: 0, description: "Allowed as for a submission. The reply always waits." }),
      ),
    },
    CLOSED,
  ),
  response: {
    200: Type.Unsafe<Static<typeof Uploaded> | List<Static<typeof Uploaded>>>({
      description: "It is applied.",
      anyOf: [Uploaded, ListOf(Uploaded, "For a zip: its members, in its order.")],
    }),
    ...problems({
      400: "The file is empty, or the request is malformed.",
      413: "The file is too large, also once unzipped, or a zip holds too many files.",
      422: "A zip is encrypted, nested, empty or damaged.",
    }),
  },
};

const list = {
  operationId: "listPayerResponses",
  summary: "List payers' responses (operator)",
  tags,
  querystring: Type.Object({ payerId: Type.Optional(Text("One payer's only.")), ...pageParameters }, CLOSED),
  response: { 200: ListOf(ResponseSchema, "Newest first.") },
};

const get = {
  operationId: "getPayerResponse",
  summary: "Get a payer's response (operator)",
  tags,
  params: IdParams,
  response: { 200: Type.Object(detail, { description: "The response." }), ...problems({ 404: "No such response." }) },
};

function download(operationId: string, summary: string, type: string, missing: string): object {
  const content = { [type]: { schema: Type.String({ format: "binary" }) } };
  const response = { 200: { description: "The file.", content }, ...problems({ 404: missing }) };
  return { operationId, summary, tags, response };
}

const file = download(
  "getPayerResponseFile",
  "Download a response, byte for byte (operator)",
  BYTES,
  "No such response.",
);
const answer = download("getPayerResponseAnswer", "Download our 999 for a response (operator)", X12, "None is due.");

const UNREAD: ResponseSummary = {
  types: [],
  batchIds: [],
  matched: { interchanges: 0, groups: 0, sets: 0, claims: 0 },
  changed: { accepted: 0, rejected: 0, refused: 0 },
  repeatedCount: 0,
  unmatchedCount: 0,
};

function show(response: PayerResponse): Static<typeof ResponseSchema> {
  const answerUrl = response.answer && `/v1/payer-responses/${response.id}/999`;
  return { warnings: [], ...response, ...(response.summary ?? UNREAD), answerUrl };
}

export const payerResponseRoutes: Routes = async (app, { services }) => {
  app.addHook("onRequest", operatorOnly);
  await acceptUploads(app);

  const responseOf = async (id: string): Promise<PayerResponse> =>
    found(await findResponse(services.db, id), "response");

  async function detailed(response: PayerResponse): Promise<Omit<Static<typeof Uploaded>, "repeated">> {
    const page = { limit: ITEMS_SHOWN, after: undefined };
    return {
      ...show(response),
      unmatched: (await listUnmatched(services.db, { responseId: response.id }, page)).items,
    };
  }

  app.post("/payer-responses", { schema: upload, config: uploadConfig }, async (request) => {
    const { db, threads, intake } = services;
    const { source, fileName } = await fileIn(request, intake.maxFileBytes);
    const { zipped, responses } = await receiveResponses(
      { db, apply: (id) => threads.applyResponse(id), maxFileBytes: intake.maxFileBytes },
      { source, fileName: request.query.fileName ?? fileName },
    );
    const items = [];
    for (const response of responses) items.push({ ...(await detailed(response)), repeated: response.repeated });
    return zipped ? { items, nextCursor: null } : only(items);
  });

  app.get("/payer-responses", { schema: list }, async ({ query }) => {
    const filter = { payerId: query.payerId?.toUpperCase() };
    return toList(await listResponses(services.db, filter, pageRequest(query, byId)), show);
  });

  app.get("/payer-responses/:id", { schema: get }, async ({ params }) => detailed(await responseOf(params.id)));

  app.get("/payer-responses/:id/file", { schema: { ...file, params: IdParams } }, async ({ params }, reply) => {
    const response = await responseOf(params.id);
    return sendFile(services, reply, BYTES, response, response.fileName ?? `${response.id}.x12`);
  });

  app.get("/payer-responses/:id/999", { schema: { ...answer, params: IdParams } }, async ({ params }, reply) => {
    const { id, answer: stored } = await responseOf(params.id);
    if (!stored) throw new Problem(404, "No 999 is due for this response: only a 277CA is answered.");
    return sendFile(services, reply, X12, stored, `${id}.999`);
  });
};
