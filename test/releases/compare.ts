/*
 * Each function lists what a program written against `old` would miss in `now`. Additions are no break.
 *
 * No OpenAPI diff on npm fits. openapi-diff refuses OpenAPI 3.1, @pb33f/openapi-changes downloads a binary as it
 * installs, and api-smart-diff passes a removed optional response field but fails a new enum value in a response.
 */
import { isDeepStrictEqual } from "node:util";

const isObject = (value) => typeof value === "object" && value !== null;
const show = (value) => JSON.stringify(value)?.slice(0, 200);
export const missing = (old, now) => old.filter((value) => !now.includes(value));

/** Of data. An object may gain fields. A list that gains items is reported as its `length` alone. */
export function dataBreaks(old, now, at) {
  if (!isObject(old) || !isObject(now) || Array.isArray(old) !== Array.isArray(now)) {
    return old === now ? [] : [`${at}: was ${show(old)}, is ${show(now)}`];
  }
  if (Array.isArray(old) && old.length !== now.length) {
    const lost = old.filter((item) => now.every((other) => dataBreaks(item, other, at).length > 0));
    return [...dataBreaks(old.length, now.length, `${at}.length`), ...lost.map((item) => `${at}: lost ${show(item)}`)];
  }
  return Object.keys(old).flatMap((key) => dataBreaks(old[key], now[key], `${at}.${key}`));
}

/** Values are written as `commandsOf` gives them. One may become optional, or a list. */
const valueFits = (old, now) => now && (old[0] === "<" || now[0] === "[") && now.length >= old.length;

export function commandBreaks(old, now) {
  return Object.entries(old).flatMap(([command, { values, flags }]) => {
    const next = now[command];
    if (!next) return [`${command}: removed`];
    const breaks = [];
    const added = next.values.slice(values.length);
    if (values.some((value, at) => !valueFits(value, next.values[at])) || added.some((value) => value[0] === "<")) {
      breaks.push(`${command}: took ${show(values)}, takes ${show(next.values)}`);
    }
    for (const [name, flag] of Object.entries(flags)) {
      const [at, kept] = [`${command} ${name}`, next.flags[name]];
      if (!kept) {
        breaks.push(`${at}: removed`);
        continue;
      }
      if (flag.value ? !valueFits(flag.value, kept.value) : kept.value) breaks.push(`${at}: takes other values`);
      if (flag.default && flag.default !== kept.default) breaks.push(`${at}: has another default`);
      for (const choice of missing(flag.choices ?? [], kept.choices ?? flag.choices ?? [])) {
        breaks.push(`${at}: lost the choice ${choice}`);
      }
    }
    return breaks;
  });
}

const FLOORS = ["minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties"];
const CEILINGS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties"];
/** Whether another of these takes all that the old one did cannot be computed, so an input may only lose them. */
const OPAQUE = ["pattern", "format", "multipleOf", "uniqueItems", "allOf", "not", "if", "propertyNames"];
const TYPES = ["string", "number", "boolean", "null", "array", "object"];

const typesOf = (schema) => [schema.type ?? TYPES].flat();
const beyond = (some, others) => missing(some, others.includes("number") ? [...others, "integer"] : others);
const valuesOf = (schema) => ("const" in schema ? [schema.const] : schema.enum);

function resolve(root, node) {
  if (!node?.$ref) return node;
  const path = node.$ref.split("/").slice(1);
  return resolve(
    root,
    path.reduce((parent, key) => parent[key], root),
  );
}

function narrowings(old, now) {
  const changed = (keyword) => keyword in now && !isDeepStrictEqual(old[keyword], now[keyword]);
  return [
    ...beyond(typesOf(old), typesOf(now)).map((type) => `no longer takes ${type}`),
    ...missing(now.required ?? [], old.required ?? []).map((name) => `now requires ${name}`),
    ...[
      ...FLOORS.filter((keyword) => now[keyword] > (old[keyword] ?? -Infinity)),
      ...CEILINGS.filter((keyword) => now[keyword] < (old[keyword] ?? Infinity)),
      ...OPAQUE.filter(changed),
    ].map((keyword) => `${keyword} is now ${show(now[keyword])}`),
    valuesOf(now) && !valuesOf(old) && "now takes only listed values",
    now.additionalProperties === false && old.additionalProperties !== false && "now refuses other fields",
    "default" in old && !isDeepStrictEqual(old.default, now.default) && "has another default",
  ];
}

function loosenings(old, now) {
  const kept = (old.required ?? []).filter((name) => now.properties?.[name]);
  return [
    ...beyond(typesOf(now), typesOf(old)).map((type) => `may now be ${type}`),
    ...missing(kept, now.required ?? []).map((name) => `may now lack ${name}`),
    old.format && old.format !== now.format && `is no longer a ${old.format}`,
  ];
}

/** Of two JSON schemas, for what a program sends ("input") or reads ("output"). `roots` are what `$ref`s point into. */
export function schemaBreaks(oldSchema, newSchema, direction, where, roots = [oldSchema, newSchema]) {
  function compare(oldNode, newNode, at, above) {
    const [old, now] = [resolve(roots[0], oldNode), resolve(roots[1], newNode)];
    if (!now) return [`${at}: removed`];
    // A schema may hold itself.
    if (above.some((pair) => pair[0] === old && pair[1] === now)) return [];
    const within = (one, other, step = "") => compare(one, other, at + step, [...above, [old, now]]);

    const [olds, nows] = [old, now].map((schema) => schema.anyOf ?? schema.oneOf);
    if (olds || nows) {
      const closest = (results) => results.sort((one, other) => one.length - other.length)[0];
      const lost = (olds ?? [old]).flatMap((one) => closest((nows ?? [now]).map((other) => within(one, other))));
      if (direction === "input") return lost;
      const unknown = (nows ?? [now]).flatMap((other) => closest((olds ?? [old]).map((one) => within(one, other))));
      return [...new Set([...lost, ...unknown])];
    }
    const own = [
      ...(direction === "input" ? narrowings(old, now) : loosenings(old, now)),
      ...missing(valuesOf(old) ?? [], valuesOf(now) ?? valuesOf(old) ?? []).map((value) => `lost the value ${value}`),
    ];
    const others = (schema) => (isObject(schema.additionalProperties) ? schema.additionalProperties : {});
    return [
      ...own.filter(Boolean).map((what) => `${at}: ${what}`),
      ...Object.entries(old.properties ?? {}).flatMap(([name, one]) => within(one, now.properties?.[name], `.${name}`)),
      ...(old.items ? within(old.items, now.items ?? {}, "[]") : []),
      ...(isObject(old.additionalProperties) ? within(others(old), others(now), ".*") : []),
    ];
  }
  return compare(oldSchema, newSchema, where, []);
}

export function apiBreaks(oldApi, newApi) {
  const roots = [oldApi, newApi];
  const content = (old, now, direction, at) =>
    Object.entries(old?.content ?? {}).flatMap(([type, { schema = {} }]) =>
      schemaBreaks(schema, now?.content?.[type] && (now.content[type].schema ?? {}), direction, `${at} ${type}`, roots),
    );

  /** The query, path and headers as one object. */
  function parameters(api, operation) {
    const all = (operation.parameters ?? []).map((one) => resolve(api, one));
    const key = (one) => `${one.in}.${one.name}`;
    return {
      properties: Object.fromEntries(all.map((one) => [key(one), one.schema])),
      required: all.filter((one) => one.required).map(key),
    };
  }

  function operation(old, now, at) {
    if (!now) return [`${at}: removed`];
    const [oldKeys, newKeys] = [old.security ?? oldApi.security ?? [], now.security ?? newApi.security ?? []];
    const taken = (way) => newKeys.some((other) => isDeepStrictEqual(way, other));
    const sameKeys = newKeys.length === 0 || (oldKeys.length > 0 && oldKeys.every(taken));
    const own = [
      old.operationId !== now.operationId && "has another operationId",
      !sameKeys && "needs other credentials",
      now.requestBody?.required && !old.requestBody?.required && "now requires a body",
    ];
    return [
      ...own.filter(Boolean).map((what) => `${at}: ${what}`),
      ...schemaBreaks(parameters(oldApi, old), parameters(newApi, now), "input", `${at} parameters`, roots),
      ...content(old.requestBody, now.requestBody, "input", `${at} body`),
      ...Object.entries(old.responses).flatMap(([status, response]) => {
        const kept = resolve(newApi, now.responses[status]);
        // No program depends on being refused.
        if (!kept) return status < "400" ? [`${at} ${status}: removed`] : [];
        const headers = missing(Object.keys(response.headers ?? {}), Object.keys(kept.headers ?? {}));
        return [
          ...headers.map((name) => `${at} ${status}: lost the header ${name}`),
          ...content(resolve(oldApi, response), kept, "output", `${at} ${status}`),
        ];
      }),
    ];
  }

  return Object.entries(oldApi.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, old]) =>
      operation(old, newApi.paths[path]?.[method], `${method.toUpperCase()} ${path}`),
    ),
  );
}
