import { Readable } from "node:stream";
import contentDisposition from "content-disposition";
import type { FastifyReply } from "fastify";
import Negotiator from "negotiator";
import { Type } from "typebox";
import { acknowledgmentJson } from "../acks/json.js";
import type { StoredAcknowledgment } from "../store/delivery/mailbox.js";
import { markCollected } from "../store/delivery/mailbox.js";
import { readFile, type StoredFile } from "../store/files.js";
import type { Services } from "./api.js";
import { AcknowledgmentType, Items } from "./fields.js";

export const X12 = "application/edi-x12";
export const JSON_TYPE = "application/json";

export const AcknowledgmentDocument = Type.Object(
  {
    type: AcknowledgmentType,
    interchanges: Items(
      Type.Object(
        { senderId: Type.String(), receiverId: Type.String(), controlNumber: Type.String(), test: Type.Boolean() },
        { additionalProperties: true },
      ),
      "Each holds `answers` (TA1), `groups` (999) or `sets` (277CA), nested as in the X12.",
    ),
  },
  { description: "The acknowledgment with every code spelled out. See docs/integrators/acknowledgments.md." },
);

export function sendStream(reply: FastifyReply, type: string, source: AsyncIterable<Buffer | string>): FastifyReply {
  const stream = Readable.from(source, { objectMode: false });
  stream.once("error", (err) => reply.log.warn({ err }, "a download broke off"));
  return reply.type(type).send(stream);
}

export function sendFile(
  { db }: Services,
  reply: FastifyReply,
  type: string,
  stored: StoredFile,
  name: string,
): FastifyReply {
  const fallback = name.replace(/[^ -~]/g, "_");
  reply.header("content-length", stored.bytes).header("content-disposition", contentDisposition(name, { fallback }));
  return sendStream(reply, type, readFile(db, stored));
}

/** Sends X12 or JSON, as the request prefers. `about` gives fields to lead the JSON. */
export async function sendAcknowledgment(
  services: Services,
  reply: FastifyReply,
  stored: StoredAcknowledgment,
  about?: () => Promise<object>,
): Promise<FastifyReply> {
  const { db } = services;
  if (reply.request.caller.partner) {
    const { socket } = reply.request.raw;
    // Node also says "finish" when the last write failed, and for a problem sent in the download's place.
    reply.raw.once("finish", () => {
      if (reply.statusCode !== 200 || socket.errored || socket.destroyed) return;
      markCollected(db, stored.id).catch((err: unknown) => reply.log.warn({ err }, "a download was not marked"));
    });
  }
  reply.header("vary", "accept");
  if (new Negotiator(reply.request.raw).mediaType([X12, JSON_TYPE]) !== JSON_TYPE) {
    return sendFile(services, reply, X12, stored, stored.fileName);
  }
  const json = acknowledgmentJson(stored.type, readFile(db, stored), await about?.());
  return sendStream(reply, `${JSON_TYPE}; charset=utf-8`, json);
}
