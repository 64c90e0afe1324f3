import { Type } from "typebox";
import {
  AcknowledgmentType,
  Amount,
  Charges,
  Choice,
  CLOSED,
  Id,
  Items,
  Nullable,
  partnerFilter,
  Text,
  Time,
} from "../../fields.js";
import { problems } from "../../problems.js";

const tags = ["Figures"];

export const DEFAULT_ROWS = 20;

const filters = {
  from: Type.Optional(
    Type.String({ description: "A received date or time, widened to whole hours. By default 30 days up to `to`." }),
  ),
  to: Type.Optional(Type.String({ description: "A received date or time, included. By default today." })),
  mode: Type.Optional(Choice(["test", "production"], "By default both.")),
  ...partnerFilter,
};
const payerFilter = { payerId: Type.Optional(Text("One payer's claims only.")) };
const limit = { limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 1000, default: DEFAULT_ROWS })) };

const covered = {
  from: Type.String({ format: "date-time", description: "The start of the hours that were counted." }),
  to: Type.String({ format: "date-time", description: "Their last millisecond." }),
};
const badPeriod = problems({ 400: "A bad parameter, or a period that is backwards or too long." });

const volumeFields = {
  submissions: Type.Integer({ description: "Completed files. For a payer, those that hold a claim for it." }),
  counts: Type.Object({ claims: Type.Integer(), accepted: Type.Integer(), rejected: Type.Integer() }),
  charges: Charges,
  acceptedPercent: Nullable(Type.Number({ description: "Of claims, rounded down to a tenth. Null with no claims." })),
};

export const volume = {
  operationId: "getVolume",
  summary: "Files, claims, dollars and acceptance rate over time",
  tags,
  querystring: Type.Object(
    { interval: Type.Optional(Choice(["hour", "day"], "In UTC. By default `day`.")), ...filters, ...payerFilter },
    CLOSED,
  ),
  response: {
    200: Type.Object(
      {
        ...covered,
        totals: Type.Object(volumeFields),
        items: Items(Type.Object({ start: Time, ...volumeFields }), "Every hour or day, oldest first; 1,000 at most."),
      },
      { description: "The volume." },
    ),
    ...badPeriod,
  },
};

export const partners = {
  operationId: "getVolumeByPartner",
  summary: "Files, claims, dollars and acceptance rate by partner",
  tags,
  querystring: Type.Object({ ...filters, ...payerFilter, ...limit }, CLOSED),
  response: {
    200: Type.Object(
      { ...covered, items: Items(Type.Object({ partnerId: Id(), name: Type.String(), ...volumeFields })) },
      { description: "Most claims first." },
    ),
    ...badPeriod,
  },
};

export const payers = {
  operationId: "getVolumeByPayer",
  summary: "Files, claims, dollars and acceptance rate by payer",
  tags,
  querystring: Type.Object({ ...filters, ...limit }, CLOSED),
  response: {
    200: Type.Object(
      {
        ...covered,
        items: Items(
          Type.Object({
            payerId: Nullable(Type.String({ description: "Null for claims whose payer could not be read." })),
            ...volumeFields,
          }),
        ),
      },
      { description: "Most claims first." },
    ),
    ...badPeriod,
  },
};

export const rejections = {
  operationId: "getRejectionReasons",
  summary: "The reasons that reject the most claims",
  tags,
  querystring: Type.Object({ ...filters, ...payerFilter, ...limit }, CLOSED),
  response: {
    200: Type.Object(
      {
        ...covered,
        items: Items(
          Type.Object({
            edit: Type.String(),
            summary: Nullable(Type.String({ description: "The rule. Null for an edit that is no longer loaded." })),
            statuses: Items(
              Type.Object({ code: Type.String(), meaning: Type.String() }),
              "Its 277CA statuses, or else its TA1 or 999 code, in words.",
            ),
            claims: Type.Integer({ description: "A claim with several faults counts under each." }),
            charges: Amount,
          }),
        ),
      },
      { description: "Most claims first." },
    ),
    ...badPeriod,
  },
};

const Seconds = Nullable(Type.Number({ description: "Seconds, at most 19% too high. Null with no files." }));

export const latency = {
  operationId: "getTimeToAcknowledgment",
  summary: "Time from the arrival of a file to its acknowledgments",
  tags,
  querystring: Type.Object(filters, CLOSED),
  response: {
    200: Type.Object(
      { ...covered, submissions: Type.Integer(), p50: Seconds, p90: Seconds, p95: Seconds, p99: Seconds, max: Seconds },
      { description: "Percentiles." },
    ),
    ...badPeriod,
  },
};

export const queue = {
  operationId: "getQueue",
  summary: "Files that are not completed",
  tags,
  querystring: Type.Object(partnerFilter, CLOSED),
  response: {
    200: Type.Object(
      {
        queued: Type.Integer(),
        processing: Type.Integer(),
        failed: Type.Integer(),
        oldestWaiting: Nullable(Type.Object({ submissionId: Id(), receivedAt: Time, seconds: Type.Number() })),
      },
      { description: "The queue now." },
    ),
  },
};

const waiting = { count: Type.Integer(), oldestAt: Nullable(Time) };

export const uncollected = {
  operationId: "getUncollected",
  summary: "Acknowledgments in the mailbox that nobody has collected",
  tags,
  querystring: Type.Object({ type: Type.Optional(AcknowledgmentType), ...partnerFilter, ...limit }, CLOSED),
  response: {
    200: Type.Object(
      {
        ...waiting,
        items: Items(Type.Object({ partnerId: Id(), name: Type.String(), ...waiting }), "By partner, most first."),
      },
      { description: "The mailboxes now." },
    ),
  },
};
