import type { FastifyRequest } from "fastify";
import { type Static, Type } from "typebox";
import { pollMailbox } from "../../../delivery/mailbox.js";
import { findAcknowledgment, type MailboxEntry } from "../../../store/delivery/mailbox.js";
import { listReceipts } from "../../../store/delivery/receipts.js";
import { findPartner } from "../../../store/partners/partners.js";
import { visibilityOf } from "../../access.js";
import type { Routes, Services } from "../../api.js";
import { AcknowledgmentDocument, JSON_TYPE, sendAcknowledgment, X12 } from "../../download.js";
import { AcknowledgmentType, Choice, CLOSED, Id, IdParams, Items, Nullable, Time } from "../../fields.js";
import { pageParameters, pageRequest } from "../../lists.js";
import { found, Problem, problems } from "../../problems.js";
import { LONGEST_WAIT } from "../../submission.js";

const tags = ["Mailbox"];

const Entry = Type.Object({
  id: Id(),
  submissionId: Id(),
  type: AcknowledgmentType,
  fileName: Type.String(),
  url: Type.String(),
  bytes: Type.Integer(),
  createdAt: Time,
  collectedAt: Nullable(Type.String({ format: "date-time", description: "When the partner first downloaded it." })),
  receiptStatus: Nullable(
    Choice(["accepted", "rejected"], "What the partner's own 999 or TA1 says of it. Rejected when any part is."),
  ),
});

const Coded = Type.Object({ code: Type.String(), meaning: Type.String() });
const verdict = { result: Coded, reasons: Items(Coded) };

const Receipt = Type.Object({
  type: Choice(["ta1", "999"]),
  controlNumber: Type.String({ description: "The ISA13 or GS06 of ours that it answers." }),
  submissionId: Id("The submission that brought it."),
  receivedAt: Time,
  ...verdict,
  sets: Items(Type.Object({ st02: Type.String(), ...verdict })),
});

const list = {
  operationId: "listAcknowledgments",
  summary: "Poll the mailbox",
  description:
    "Each acknowledgment comes once, oldest first. Keep `nextCursor` for the next poll with the same filters.",
  tags,
  querystring: Type.Object(
    {
      type: Type.Optional(AcknowledgmentType),
      collected: Type.Optional(Type.Boolean({ description: "False gives those not yet downloaded." })),
      wait: Type.Optional(
        Type.Number({
          minimum: 0,
          description: `Seconds to wait while there is nothing new. More than ${LONGEST_WAIT} counts as that.`,
        }),
      ),
      partnerId: Type.Optional(Id("Whose mailbox. The operator must give it.")),
      ...pageParameters,
    },
    CLOSED,
  ),
  response: {
    200: Type.Object(
      { items: Items(Entry), nextCursor: Type.String({ description: "Always set." }) },
      { description: "Fewer items than `limit` means that there are no more for now." },
    ),
    ...problems({ 400: "A cursor that is not this mailbox's, or no `partnerId`.", 404: "No such partner." }),
  },
};

const Document = Type.Object(
  {
    ...Entry.properties,
    receipts: Items(Receipt, "The partner's latest answer to each interchange and group."),
    ...AcknowledgmentDocument.properties,
  },
  { description: "The mailbox entry, and the acknowledgment with every code spelled out." },
);

const get = {
  operationId: "collectAcknowledgment",
  summary: "Download one acknowledgment",
  description:
    "X12 by default; JSON under `Accept: application/json`. A partner's download marks it collected once the last " +
    "byte is sent. The operator's does not.",
  tags,
  params: IdParams,
  response: {
    200: {
      description: "The acknowledgment.",
      content: { [X12]: { schema: { type: "string" } }, [JSON_TYPE]: { schema: Document } },
    },
    ...problems({ 404: "No such acknowledgment." }),
  },
} as const;

function show(entry: MailboxEntry): Static<typeof Entry> {
  const { id, submissionId, type, fileName, bytes, createdAt, collectedAt, receiptStatus } = entry;
  const url = `/v1/acknowledgments/${id}`;
  return { id, submissionId, type, fileName, url, bytes, createdAt, collectedAt, receiptStatus };
}

/** Positions are a partner's own, so no one order holds across mailboxes. */
async function ownerOf({ db }: Services, { caller }: FastifyRequest, partnerId: string | undefined): Promise<string> {
  const own = caller.partner?.id;
  if (own) return found((partnerId ?? own).toLowerCase() === own ? own : undefined, "partner");
  if (partnerId === undefined) throw new Problem(400, 'Each partner has its own mailbox. Name one in "partnerId".');
  return found(await findPartner(db, partnerId), "partner").id;
}

/** It names the partner, since another mailbox's position would skip entries unnoticed. */
const cursorOf = (partnerId: string, position: number): string =>
  Buffer.from(`${partnerId},${position}`).toString("base64url");

function positionIn(cursor: string, partnerId: string): number | undefined {
  const [, owner, position] = /^(.*),(\d{1,15})$/.exec(cursor) ?? [];
  return owner === partnerId ? Number(position) : undefined;
}

export const mailboxRoutes: Routes = async (app, { services }) => {
  app.get("/acknowledgments", { schema: list }, async (request, reply) => {
    const { query } = request;
    const gone = new AbortController();
    reply.raw.once("close", () => gone.abort());
    const partnerId = await ownerOf(services, request, query.partnerId);
    const page = pageRequest(query, (cursor) => positionIn(cursor, partnerId));
    const waitMs = Math.min(query.wait ?? 0, LONGEST_WAIT) * 1000;
    const poll = { partnerId, filter: query, page, waitMs, gone: gone.signal };
    const { items, next } = await pollMailbox(services.db, services.signals, poll);
    // As after the database was put back by other means than `claimgate restore`.
    if (next < (page.after ?? 0)) {
      throw new Problem(400, 'The parameter "cursor" lies past the end of this mailbox. Start again without one.');
    }
    return { items: items.map(show), nextCursor: cursorOf(partnerId, next) };
  });

  app.get("/acknowledgments/:id", { schema: get }, async (request, reply) => {
    const { db } = services;
    const entry = found(await findAcknowledgment(db, visibilityOf(request), request.params.id), "acknowledgment");
    const about = async (): Promise<object> => ({ ...show(entry), receipts: await listReceipts(db, entry.id) });
    return sendAcknowledgment(services, reply, entry, about);
  });
};
