/* A payer's answers, built for a batch that really went out. */
import { expect } from "vitest";
import { validate } from "../acknowledgments.js";
import { lines } from "../claims.js";
import { claimFile } from "../uploads.js";

let last = 0;

/** An interchange with one group. Each set is its segments between ST and SE. */
export function interchange(id, sets, { usage = "P", time = "1000", ta1 = [] } = {}) {
  const isa13 = String(++last).padStart(9, "0");
  const [gs01, version] = id === "277" ? ["HN", "005010X214"] : ["FA", "005010X231A1"];
  const group = [
    `GS*${gs01}*PAYER*CLAIMGATE*20260917*${time}*${last}*X*${version}`,
    ...sets.flatMap((set, at) => [`ST*${id}*000${at + 1}*${version}`, ...set, `SE*${set.length + 2}*000${at + 1}`]),
    `GE*${sets.length}*${last}`,
  ];
  return [
    `ISA*00*          *00*          *ZZ*PAYER          *ZZ*CLAIMGATE      *260917*${time}*^*00501*${isa13}*0*${usage}*:`,
    ...ta1,
    ...(sets.length > 0 ? group : []),
    `IEA*${Math.min(sets.length, 1)}*${isa13}~\n`,
  ].join("~\n");
}

export const stc = (status, day = "20260917", more = "") =>
  `STC*${status}*${day}*${/^A[3678]/.test(status) ? "U" : "WQ"}*100${more}`;

export const provider = (npi = "1234567893", ...more) => [
  "HL*3*2*19*1",
  `NM1*85*2*LARCH*****XX*${npi}`,
  ...(more.length > 0 ? ["TRN*1*0", ...more] : []),
];

export const patient = (clm01, ...more) => [
  "HL*4*3*PT",
  "NM1*QC*1*ALDER*RUTH****MI*W100200300",
  `TRN*2*${clm01}`,
  ...more,
];

/** A claim as a payer returns it, with the details that `claimFile` was given. */
export const echoed = (
  { id, lastName = "ALDER", memberId = "W100200300", charge = "100", day = "20260901" },
  status,
  ...more
) => [
  "HL*4*3*PT",
  `NM1*QC*1*${lastName}*RUTH****MI*${memberId}`,
  `TRN*2*${id}`,
  stc(status).replace(/100$/, `${charge}********About ${lastName}`),
  ...more,
  `DTP*472*D8*${day}`,
];

/** Makes a payer's open claims that much older. */
export function passTime(service, payerId, hours) {
  const back = (column) => `${column} = ${column} - $2 * interval '1 hour'`;
  const sql = `with open as (update open_claims set ${back("since")}, ${back("due_at")} where payer_id = $1 returning *),
      events as (update claim_events set ${back("at")} where (submission_id, claim_number) in (select submission_id, claim_number from open))
    update submissions set ${back("completed_at")} where id in (select submission_id from open)`;
  return service.site.sql(sql, [payerId, hours]);
}

export const claimSet = (bht03, beneath, { top = [stc("A1:19")], time = "1000" } = {}) => [
  `BHT*0085*08*THEIRS*20260917*${time}*TH`,
  "HL*1**20*1",
  "NM1*PR*2*EXAMPLE HEALTH*****PI*EX001",
  "TRN*1*THEIRS",
  "HL*2*1*21*1",
  "NM1*41*2*CLAIMGATE*****46*CLAIMGATE",
  `TRN*2*${bht03}`,
  ...top,
  ...beneath,
];

/** Keeps a submission's claim from passing again, as a new rule would. */
export function rewriteStored(service, { id }, file) {
  const sql = "update file_chunks set bytes = $2 where file_id = (select file_id from submissions where id = $1)";
  return service.site.sql(sql, [id, Buffer.from(file)]);
}

/** Each list of claims comes from a partner of its own, and all go out in one batch to a new payer. */
export const forward = (service, ...claimsOfPartners) => forwardTo(service, `PAY${++last}`, ...claimsOfPartners);

export async function forwardTo(service, payerId, ...claimsOfPartners) {
  const { operator } = service;
  const partners = [];
  for (const [at, claims] of claimsOfPartners.entries()) {
    const sender = `S${++last}X${at}`;
    const api = await service.partner({ senderIds: [sender] });
    const file = () => claimFile({ sender, bht03: `OF${at}`, claims: claims.map((claim) => ({ ...claim, payerId })) });
    const submission = await api.submit(file());
    const list = () => api.items(`/v1/submissions/${submission.id}/claims`);
    partners.push({
      ...{ api, sender, submission, claims: list, ids: (await list()).map(({ id }) => id) },
      resend: () => api.submit(file()),
      states: async () => (await list()).map(({ status }) => status),
      /** The 277CAs after our own, each checked against the guide. */
      async verdicts() {
        const all = (await api.items("/v1/acknowledgments?type=277ca")).filter(
          (one) => one.submissionId === submission.id,
        );
        const texts = await Promise.all(all.slice(1).map(async ({ url }) => (await api.get(url)).text));
        for (const text of texts) await validate("277ca", text, true);
        return texts;
      },
    });
  }
  const { id } = (await operator.post("/v1/outbound-batches", JSON.stringify({ payerId }))).json;
  const sent = (await operator.get(`/v1/outbound-batches/${id}/file`)).text;
  const value = (segment, at) => lines(sent, new RegExp(`^${segment}$`))[0].split("*")[at];
  async function respond(file) {
    const { status, json, text } = await operator.post("/v1/payer-responses", file);
    expect(status, text).toBe(200);
    return json;
  }
  const bht03 = value("BHT", 3);
  return {
    ...{ id, payerId, partners, bht03, respond, isa13: value("ISA", 13), gs06: value("GS", 6), st02: value("ST", 2) },
    answer: (beneath, options) => respond(interchange("277", [claimSet(bht03, beneath, options)], options)),
  };
}
