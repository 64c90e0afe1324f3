import { setImmediate } from "node:timers/promises";
import { Type } from "typebox";
import { readFile } from "../../../store/files.js";
import { readWindow, withoutPasswords } from "../../../x12/window.js";
import type { Routes } from "../../api.js";
import { CLOSED, IdParams, Items } from "../../fields.js";
import { problems } from "../../problems.js";
import { submissionOf } from "../../submission.js";

const DEFAULT_CONTEXT = 10;
const SLICE_BYTES = 32 * 1024;

export const SegmentsSchema = Type.Object(
  {
    items: Items(
      Type.Object({
        index: Type.Integer({ description: "Its place in the file, from 1." }),
        elements: Items(Type.String(), "The id, then element 1 and so on. ISA02 and ISA04 are masked with `#`."),
        delimiters: Type.Object({ element: Type.String(), component: Type.String(), segment: Type.String() }),
      }),
      "In the file's order. Text that is no segment is left out.",
    ),
    more: Type.Boolean({ description: "Whether the file goes on after them." }),
  },
  { description: "The segments." },
);

const get = {
  operationId: "getSegments",
  summary: "Read the segments around one place in the file",
  tags: ["Submissions"],
  params: IdParams,
  querystring: Type.Object(
    {
      index: Type.Optional(Type.Integer({ minimum: 1, default: 1, description: "A finding's `location.index`." })),
      context: Type.Optional(
        Type.Integer({ minimum: 0, maximum: 100, default: DEFAULT_CONTEXT, description: "Segments on each side." }),
      ),
    },
    CLOSED,
  ),
  response: { 200: SegmentsSchema, ...problems({ 404: "No such submission." }) },
};

/** Gives other requests a turn between slices, and ends when nobody waits for the answer. */
async function* inTurns(chunks: AsyncIterable<Buffer>, isWanted: () => boolean): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      if (!isWanted()) return;
      yield chunk.subarray(at, at + SLICE_BYTES);
      await setImmediate();
    }
  }
}

export const segmentRoutes: Routes = async (app, { services }) => {
  app.get("/submissions/:id/segments", { schema: get }, async (request, reply) => {
    const { index = 1, context = DEFAULT_CONTEXT } = request.query;
    const file = readFile(services.db, await submissionOf(services, request));
    const source = inTurns(file, () => !reply.raw.destroyed);
    const { segments, more } = await readWindow(source, index - context, index + context);
    const items = segments.map((one) => ({
      index: one.index,
      elements: withoutPasswords(one),
      delimiters: one.delimiters,
    }));
    return { items, more };
  });
};
