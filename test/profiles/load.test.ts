import { expect, test } from "vitest";
import { receivedDay } from "../../src/profiles/received-day.js";
import { fromYaml } from "../support/profiles/profiles.js";

const rule = (...fields) =>
  [
    "title: T",
    "rules:",
    "  - id: r",
    '    source: "1"',
    "    message: No.",
    ...fields.map((field) => `    ${field}`),
  ].join("\n");
const requiring = (condition) => rule("status: A7:275", `require: ${condition}`);
const sound = "require: { at: 2300.NTE, present: true }";

// biome-ignore format: a table
test.each([
  ["title: T\nrules: [", /^p.yaml:2: /],
  ["", /^p.yaml:1: The profile must be a group of fields/],
  ["title: T\npayerId: X", /^p.yaml:2: There is no field "payerId" here.*payerIds/],
  ["title: T\ngateway:\n  ta1: never", /^p.yaml:3: ta1 must be one of: on-request, on-error, always/],
  ["title: T\ndefine: &a { b: *a }", /refers to itself/],
  [rule(sound), /^p.yaml:3: A rule that rejects needs a status/],
  [rule("status: A7:562", sound), /^p.yaml:6: Status 562 needs an entity/],
  [rule("status: A7:510", sound), /^p.yaml:6: A7:510 needs a second status/],
  [rule("status: A1:20", sound), /^p.yaml:6: A1:20 does not reject/],
  [rule("ta105: 006", sound), /^p.yaml:6: Only a gateway rule/],
  [rule("status: A7:275", "level: set", sound), /^p.yaml:7: Only a gateway rule/],
  [rule("status: A7:275", "from: 2026-02-30", sound), /^p.yaml:7: 2026-02-30 is not a real date/],
  [requiring("{ at: 2310Z, present: true }"), /^p.yaml:7: The 837P has no loop 2310Z/],
  [requiring("{ at: 2300.SV101, present: true }"), /Loop 2300 of the 837P has no SV1 segment/],
  [requiring("{ at: 2300.REF*ZZ.02, present: true }"), /has no REF\*ZZ/],
  [requiring("{ at: 2300.CLM03, present: true }"), /does not use 2300.CLM03/],
  [requiring("{ at: 2300 CLM01, present: true }"), /is not a path/],
  [requiring("{ at: 2300.CLM05, equals: 11 }"), /no value to test/],
  [requiring("{ at: 2300.CLM01 }"), /tests nothing/],
  [requiring("{ at: 2300.CLM01, pattern: '(' }"), /regular expression/],
  [requiring("{ at: 2300.CLM01, in: [9..10] }"), /range/],
  [requiring("{ at: 2300.CLM02, max: today }"), /is a date/],
  [requiring("{ at: ISA08, equals: X }"), /Only a gateway rule may read the envelope/],
  [`${rule("types: [professional]", "status: A7:275", "require: { at: 2300.CL103, equals: 30 }")}`, /^p.yaml:8: .*no CL1/],
  ["title: T\noverrides:\n  - { edit: syntax.code, source: x, severity: off }", /^p.yaml:3: syntax.code is neither/],
  ["title: T\nextends: nobody", /^p.yaml:2: There is no profile nobody/],
  ["title: T\ngateway:\n  receipt: { timeZone: Mars }", /^p.yaml:3: Mars is not a time zone/],
  ["title: T\ngateway:\n  fileNames: { ta1: ../x }", /^p.yaml:3: A file name/],
])("a mistake is told with its file and line (%#)", (yaml, says) => {
  expect(fromYaml({ p: yaml })).toEqual({ profiles: [], mistakes: [expect.stringMatching(says)] });
});

test("profiles may not extend each other in a circle, or share a payer id", () => {
  expect(fromYaml({ a: "title: A\nextends: b", b: "title: B\nextends: a" }).mistakes[0]).toMatch(/circle: a, b/);
  expect(fromYaml({ a: "title: A\npayerIds: [X]", b: "title: B\npayerIds: [Y, x]" }).mistakes).toEqual([
    "b.yaml:2: The profile a has the payer id x too.",
  ]);
});

test("an operator's profile may replace and extend the shipped one of its name", () => {
  const base = fromYaml({ p: "title: Old\ngateway: { ta1: always, limits: { sets: 1 } }" }).profiles;
  const { profiles } = fromYaml(
    { p: "title: New\nextends: p\npayerIds: [00210]\ngateway: { limits: { claims: 2 } }" },
    base,
  );
  expect(profiles).toMatchObject([
    { title: "New", payerIds: ["00210"], gateway: { ta1: "always", limits: { sets: 1, claims: 2 } } },
  ]);
});

test("a profile saved as UTF-16 with CRLF reads the same", () => {
  const yaml = requiring("{ at: 2300.CLM01, length: 5 }");
  expect(fromYaml({ p: Buffer.from(`\ufeff${yaml.replaceAll("\n", "\r\n")}`, "utf16le") })).toEqual(
    fromYaml({ p: yaml }),
  );
});

test.each([
  ["2026-09-16T21:59:00Z", "20260916"],
  ["2026-09-16T22:00:00Z", "20260917"],
  ["2026-12-16T22:30:00Z", "20261216"],
  ["2026-09-04T23:00:00Z", "20260908"],
  ["2026-07-03T15:00:00Z", "20260706"],
  ["2027-12-31T15:00:00Z", "20280103"],
  ["2026-11-26T15:00:00Z", "20261130"],
])("a file that comes at %s counts for %s", (time, day) => {
  expect(
    receivedDay(new Date(time), "UTC", {
      timeZone: "America/Chicago",
      cutOff: "17:00",
      holidays: ["us-federal", "2026-11-27"],
    }),
  ).toBe(day);
});
