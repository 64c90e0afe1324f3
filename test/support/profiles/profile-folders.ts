import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

export const MAPLE = `title: Maple Health
sources: [Maple Health Companion Guide 1.0]
notes: [A made-up payer.]
payerIds: [MAPLE1]
claimTypes: [professional]
rules:
  - id: charge-limit
    source: "4.1"
    from: 2020-01-01
    require: { at: 2300.CLM02, max: 500 }
    status: A7:178
    stated: [code]
    message: A claim may charge $500 at most.
overrides:
  - { edit: claim.duplicate, source: "4.2", severity: warning }
  - { edit: date.service-in-future, source: "4.3", severity: "off" }
  - { edit: claim.charges-balance, source: "4.4", severity: "off", when: { at: 2300.CLM01, equals: FREE } }
gateway:
  receiverIds: [MAPLEDOOR]
  retentionDays: 30
  fileNames: { "999": "{stem}.ack" }
covered:
  - { source: "5.1", rule: Charges balance., edit: claim.charges-balance }
omitted:
  - { source: "6.1", rule: A referral is on file., reason: Only the payer knows. }
`;

/** Line 5 names an element that no guide has. */
export const BROKEN = `title: Broken
rules:
  - id: nowhere
    source: "1"
    require: { at: 2300.CLM99, present: true }
    status: A7:178
    message: Never.
`;

/** A folder of profiles, by name, that lasts for the test file. Call it outside any test. */
export function profileFolder(profiles) {
  const folder = mkdtempSync(join(tmpdir(), "claimgate-profiles-"));
  for (const [name, yaml] of Object.entries(profiles)) writeFileSync(join(folder, `${name}.yaml`), String(yaml));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
