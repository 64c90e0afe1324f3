import { type CodeList, meaningOf, needsAnotherStatus, statusProblem } from "../codes/acknowledgment-codes.js";
import { ALL_EDITS } from "../edits/catalog.js";
import { guideOf } from "../guides/catalog.js";
import { claimAck } from "../guides/data/index.js";
import { elementRule, type Guide, type SegmentRule } from "../guides/rules.js";
import { fromIsoDay, isDay } from "../x12/dates.js";
import { isTimeZone } from "../x12/local-time.js";
import { Binder } from "./binder.js";
import { compileCondition } from "./conditions.js";
import type { ProfileData } from "./inherit.js";
import { listOf, ProfileMistake, type Where } from "./problem.js";
import { editOf, guidesOf, type OwnedRule, Rule } from "./rule.js";
import type { ProfileDocument } from "./schema.js";
import { DEPTHS, type Depth } from "./view.js";

/* What the JSON Schema cannot say about a profile. */

function need(holds: unknown, where: Where, message: string): void {
  if (!holds) throw new ProfileMistake(where, message);
}

export function isFileNamePattern(pattern: string): boolean {
  return /^[\w.-]*$/.test(pattern.replace(/\{(name|stem|sender|date|time|julian|number(:[1-9])?)\}/g, ""));
}

function entitiesAt(depth: Depth): readonly string[] {
  const loop = depth === "set" ? "2200B" : depth === "provider" ? "2200C" : "2200D";
  const stc = guideOf(claimAck).rules.find((rule) => rule.id === "STC" && rule.parent?.id === loop);
  return elementRule(stc as SegmentRule, 1, 3)?.codes ?? [];
}

function verifyStatuses(statuses: readonly string[], depth: Depth, where: Where): void {
  for (const status of statuses) {
    const problem = statusProblem(status);
    need(!problem, where, problem ?? "");
    const [category, , entity] = status.split(":");
    need(/^A[3678]$/.test(category ?? ""), where, `${status} does not reject. Its category must be A3, A6, A7 or A8.`);
    need(
      !entity || entitiesAt(depth).includes(entity),
      where,
      `A 277CA cannot name entity ${entity} at the ${depth} level.`,
    );
  }
  need(statuses.length <= 3, where, "An STC holds three statuses at most.");
  need(
    statuses.length === 0 || !statuses.every(needsAnotherStatus),
    where,
    `${statuses[0]} needs a second status that says what is at fault.`,
  );
}

function verifyRule(document: OwnedRule, atGateway: boolean, where: Where): void {
  const { level, from, until, severity, status, types } = document;
  need(types.length > 0, [...where, "types"], "The rule applies to no claim type.");
  const [rule] = guidesOf(types).map((guide) => new Rule(document, guide, atGateway, where)) as [Rule];
  const codes = (["ta105", "ak905", "ik502"] as const).filter((name) => document[name] !== undefined);
  for (const name of codes) {
    need(atGateway, [...where, name], `Only a gateway rule may answer with ${name}.`);
    const code = document[name] as string;
    need(
      code !== "000" && meaningOf(name satisfies CodeList, code),
      [...where, name],
      `${code} is not a ${name.toUpperCase()} error code.`,
    );
  }
  const answers = codes.length + (status === undefined ? 0 : 1);
  need(
    answers === 1 || (answers === 0 && severity === "warning"),
    where,
    `A rule that rejects needs ${atGateway ? "one of status, ta105, ak905 and ik502" : "a status"}.`,
  );
  need(
    atGateway || !rule.readsEnvelope,
    where,
    "Only a gateway rule may read the envelope, since a forwarded claim gets a new one.",
  );
  if (level === "set" || level === "provider") {
    need(
      atGateway,
      [...where, "level"],
      `Only a gateway rule may reject a whole ${level}, which may hold other payers' claims.`,
    );
    need(
      DEPTHS.indexOf(rule.reach) <= DEPTHS.indexOf(level),
      [...where, "level"],
      `The rule reads what lies beneath the ${level}.`,
    );
  }
  verifyStatuses(listOf(status), rule.depth, [...where, "status"]);
  for (const [name, day] of Object.entries({ from, until }))
    need(!day || isDay(fromIsoDay(day)), [...where, name], `${day} is not a real date.`);
  need(!from || !until || from <= until, [...where, "until"], "The rule ends before it starts.");
}

function verifyGateway({ gateway, outbound }: ProfileDocument): void {
  for (const [section, delimiters] of Object.entries({
    gateway: gateway?.delimiters,
    outbound: outbound?.delimiters,
  })) {
    need(
      !delimiters || new Set(Object.values(delimiters)).size === 4,
      [section, "delimiters"],
      "The four delimiters must differ.",
    );
  }
  for (const [type, template] of Object.entries(gateway?.fileNames ?? {})) {
    need(
      isFileNamePattern(template),
      ["gateway", "fileNames", type],
      "A file name holds letters, digits, . _ - and the documented {fields}.",
    );
  }
  for (const name of ["batchStatus", "providerStatus", "acceptStatus"] as const) {
    const status = gateway?.claimAck?.[name];
    need(
      !status || /^\w{1,30}:\w{1,30}(:\w{2,3})?$/.test(status),
      ["gateway", "claimAck", name],
      "A status is CATEGORY:CODE or CATEGORY:CODE:ENTITY.",
    );
  }
  const timeZone = gateway?.receipt?.timeZone;
  need(
    !timeZone || isTimeZone(timeZone),
    ["gateway", "receipt", "timeZone"],
    `${timeZone} is not a time zone. Use a name such as America/Chicago.`,
  );
}

/** Every mistake in a profile's own text. `data` is the profile with what it inherits. */
export function verify(document: ProfileDocument, data: ProfileData): ProfileMistake[] {
  const owned = (rules: readonly OwnedRule[]): OwnedRule[] => rules.filter((rule) => rule.owner === data.name);
  const rules = [
    ...owned(data.rules).map((rule, i) => ({ rule, atGateway: false, where: ["rules", i] })),
    ...owned(data.gatewayRules).map((rule, i) => ({ rule, atGateway: true, where: ["gateway", "rules", i] })),
  ];
  const national = (id: string): string | undefined => ALL_EDITS.find((edit) => edit.id === id)?.stage;
  const ruleIds = [...data.rules, ...data.gatewayRules].map((rule) => editOf(rule).id);

  const checks = [
    ...rules.map(({ rule, atGateway, where }, i) => () => {
      need(
        rules.findIndex((other) => other.rule.id === rule.id) === i,
        [...where, "id"],
        `An earlier rule has the id ${rule.id} too.`,
      );
      need(!national(editOf(rule).id), [...where, "id"], `${editOf(rule).id} is the id of a national edit.`);
      verifyRule(rule, atGateway, where);
    }),
    ...(document.overrides ?? []).map(({ edit, when, severity, reason }, i) => () => {
      need(
        national(edit) === "business" || ruleIds.includes(edit),
        ["overrides", i, "edit"],
        `${edit} is neither a national business edit nor an inherited rule. "claimgate edits" lists the first.`,
      );
      need(severity ?? reason, ["overrides", i], "An override needs a severity or a reason.");
      const guides: Guide[] = guidesOf(data.claimTypes);
      for (const guide of when ? guides : [])
        compileCondition(when ?? {}, "some", new Binder(guide, guides), ["overrides", i, "when"]);
    }),
    ...(document.covered ?? []).map(({ edit }, i) => () => {
      for (const id of listOf(edit)) need(national(id), ["covered", i, "edit"], `${id} is not a national edit.`);
    }),
    () => verifyGateway(document),
  ];
  return checks.flatMap((check) => {
    try {
      check();
      return [];
    } catch (error) {
      if (error instanceof ProfileMistake) return [error];
      throw error;
    }
  });
}
