import { describe, expect, test } from "vitest";
import { apiBreaks, commandBreaks, dataBreaks } from "./compare.js";

function sample() {
  const json = (schema) => ({ content: { "application/json": { schema } } });
  const state = { type: "string", enum: ["open", "shut"] };
  const self = { $ref: "#/components/schemas/Reply" };
  const reply = { type: "object", required: ["id"], properties: { id: { type: "integer" }, state, parent: self } };
  const mode = { type: "string", enum: ["test", "production"] };
  const body = { type: "object", properties: { mode, name: { type: "string" } } };
  const limit = { in: "query", name: "limit", schema: { type: "integer", maximum: 100, default: 10 } };
  const either = { anyOf: [self, { type: "array", items: self }] };
  const post = { parameters: [limit], requestBody: json(body), responses: { 200: json(either), 409: {} } };
  const api = { paths: { "/things": { post } }, components: { schemas: { Reply: reply } } };
  return { api, post, limit, body, mode, reply, state, either };
}

function breaksAfter(change) {
  const changed = sample();
  change(changed);
  return apiBreaks(sample().api, changed.api);
}

describe("an API", () => {
  test.each([
    ["a new route", ({ api, post }) => (api.paths["/more"] = { post })],
    ["a new optional parameter", ({ post }) => post.parameters.push({ in: "query", name: "q", schema: {} })],
    ["a new optional field", ({ body }) => (body.properties.note = { type: "string" })],
    ["a new response field", ({ reply }) => Object.assign(reply.properties, { at: {} }) && reply.required.push("at")],
    ["new enum values", ({ state, mode }) => state.enum.push("ajar") && mode.enum.push("trial")],
    ["a wider input", ({ limit }) => Object.assign(limit.schema, { type: "number", maximum: 200 })],
    ["another form of an input", ({ body, mode }) => (body.properties.mode = { anyOf: [{ type: "null" }, mode] })],
    ["a refusal less", ({ post }) => delete post.responses[409]],
  ])("may get %s", (_name, change) => {
    expect(breaksAfter(change)).toEqual([]);
  });

  test.each([
    ["POST /things: removed", ({ api }) => delete api.paths["/things"]],
    ["200: removed", ({ post }) => delete post.responses[200]],
    ["query.limit: removed", ({ post }) => post.parameters.pop()],
    ["now requires query.limit", ({ limit }) => (limit.required = true)],
    ["maximum is now 50", ({ limit }) => (limit.schema.maximum = 50)],
    ["has another default", ({ limit }) => (limit.schema.default = 20)],
    ["no longer takes integer", ({ limit }) => (limit.schema.type = "string")],
    ["now requires a body", ({ post }) => (post.requestBody.required = true)],
    ["needs other credentials", ({ post }) => (post.security = [{ key: [] }])],
    ["now requires name", ({ body }) => (body.required = ["name"])],
    ["name: removed", ({ body }) => delete body.properties.name],
    ["name: pattern is now", ({ body }) => (body.properties.name.pattern = "^a")],
    ["name: now takes only listed values", ({ body }) => (body.properties.name.enum = ["a"])],
    ["mode: lost the value production", ({ mode }) => mode.enum.pop()],
    ["state: removed", ({ reply }) => delete reply.properties.state],
    ["state: lost the value shut", ({ state }) => state.enum.pop()],
    ["may now lack id", ({ reply }) => reply.required.pop()],
    ["id: may now be null", ({ reply }) => (reply.properties.id.type = ["integer", "null"])],
    ["may now be string", ({ either }) => either.anyOf.push({ type: "string" })],
  ])("is broken by: %s", (message, change) => {
    expect(breaksAfter(change).join("\n")).toContain(message);
  });
});

test("a command may take more, but not less", () => {
  const command = (values, flags) => ({ run: { values, flags } });
  const role = (...choices) => ({ "--role": { value: "<>", choices } });
  const old = command(["<>"], role("api", "worker"));
  expect(commandBreaks(old, command(["[]", "[]"], { ...role("all", "api", "worker"), "--json": {} }))).toEqual([]);
  expect(commandBreaks(old, {})).toEqual(["run: removed"]);
  expect(commandBreaks(old, command(["<>"], {}))).toEqual(["run --role: removed"]);
  expect(commandBreaks(old, command(["<>", "<>"], role("api")))).toEqual([
    'run: took ["<>"], takes ["<>","<>"]',
    "run --role: lost the choice worker",
  ]);
});

test("data may gain fields, but neither change nor lose any", () => {
  const old = { items: [{ id: 1, note: null }] };
  expect(dataBreaks(old, { items: [{ id: 1, note: null, more: 2 }] }, "x")).toEqual([]);
  expect(dataBreaks(old, { items: [{ id: 2 }] }, "x")).toEqual([
    "x.items.0.id: was 1, is 2",
    "x.items.0.note: was null, is undefined",
  ]);
  expect(dataBreaks(old, { items: [] }, "x")).toEqual([
    "x.items.length: was 1, is 0",
    'x.items: lost {"id":1,"note":null}',
  ]);
});
