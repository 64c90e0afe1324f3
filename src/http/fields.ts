import { type Static, type TSchema, type TString, type TUnsafe, Type } from "typebox";

/* Schema parts that several resources share. */

export const UUID = "[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}";

/** Postgres cannot take a NUL, and nothing stored holds one. */
export const NO_NUL = "^[^\\u0000]*$";

export function Id(description?: string): TString {
  return Type.String({ pattern: `^${UUID}$`, description });
}

export function Text(description: string): TString {
  return Type.String({ pattern: NO_NUL, maxLength: 500, description });
}

export function Choice<const Value extends string>(values: readonly Value[], description?: string): TUnsafe<Value> {
  return Type.Unsafe<Value>({ type: "string", enum: values, description });
}

export function Nullable<Schema extends TSchema>(schema: Schema): TUnsafe<Static<Schema> | null> {
  const { type, enum: values } = schema as { type?: string; enum?: unknown[] };
  return Type.Unsafe({ ...schema, type: [type, "null"], ...(values && { enum: [...values, null] }) });
}

/** An array that a handler may give as read-only. */
export function Items<Schema extends TSchema>(items: Schema, description?: string): TUnsafe<readonly Static<Schema>[]> {
  return Type.Unsafe({ type: "array", items, description });
}

/** Refers to a schema that has an `$id` and was given to `addSchema`, so that it is named in the OpenAPI document. */
export function Named<Schema extends TSchema>(schema: Schema, description?: string): TUnsafe<Static<Schema>> {
  return Type.Unsafe({ $ref: `${(schema as { $id?: string }).$id}#`, description });
}

export const Time = Type.String({ format: "date-time" });

export const Amount = Type.String({ description: "A decimal string, in dollars." });

export const IdParams = Type.Object({ id: Id() });

export const ClaimId = Type.String({ pattern: "^[A-Z0-9]{1,20}$" });
export const ClaimParams = Type.Object({ id: ClaimId });

/** A filter that is misspelled must not be ignored, or the answer would look like a match. */
export const CLOSED = { additionalProperties: false } as const;

export const Outcome = Choice(["accepted", "partially_accepted", "rejected", "unreadable"]);

export const ClaimType = Choice(["professional", "institutional", "dental"]);

export const AcknowledgmentType = Choice(["ta1", "999", "277ca"]);

export const Counts = Type.Object(
  { claims: Type.Integer(), accepted: Type.Integer(), rejected: Type.Integer() },
  { description: "Claims in the file." },
);

export const Charges = Type.Object({ accepted: Amount, rejected: Amount });

export const FindingCounts = Type.Object({
  errors: Type.Integer(),
  warnings: Type.Integer(),
  omitted: Type.Integer({ description: "Findings not kept because a cap was reached. They count in the verdicts." }),
});

export const controlNumberFilters = {
  isa13: Type.Optional(Text("Interchange control number, as sent, with its leading zeros.")),
  gs06: Type.Optional(Text("Group control number, as sent.")),
  st02: Type.Optional(Text("Transaction set control number, as sent.")),
  bht03: Type.Optional(Text("The submitter's own number for the transaction set.")),
};

export const partnerFilter = { partnerId: Type.Optional(Id("For the operator: one partner's only.")) };
