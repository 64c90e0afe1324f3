import { readSync, writeFileSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import type { Finding } from "../edits/finding.js";
import { runEngine } from "../engine/run.js";
import type { Partner } from "../store/partners/partners.js";
import { Spool } from "../x12/spool.js";
import type { WorkContext } from "./context.js";
import { engineOptions } from "./engine-options.js";

/** File descriptors, which a process's threads share. */
export interface ValidationTask {
  readonly input: number;
  readonly output: number;
  readonly partner: Partner | null;
}

function* chunksOf(descriptor: number): Generator<Uint8Array> {
  for (let position = 0; ; ) {
    const buffer = Buffer.allocUnsafe(64 * 1024);
    const read = readSync(descriptor, buffer, 0, buffer.length, position);
    if (read === 0) return;
    position += read;
    yield buffer.subarray(0, read);
  }
}

/** Checks the input and writes the answer as JSON. It reads history and writes nothing to the database. */
export async function runValidation(context: WorkContext, { input, output, partner }: ValidationTask): Promise<void> {
  // The findings follow the verdict in the answer, and may be far too many to wait in memory.
  const findings = new Spool();
  const kept = { error: 0, warning: 0 };
  let controlNumber = 0;
  let result: Awaited<ReturnType<typeof runEngine>> | undefined;
  function keep(finding: Finding): void {
    findings.write(`${findings.size > 0 ? "," : ""}${JSON.stringify(finding)}`);
    kept[finding.severity]++;
  }
  try {
    result = await runEngine(chunksOf(input), {
      ...(await engineOptions(context, partner, new Date())),
      nextControlNumber: () => ++controlNumber,
      sink: { finding: keep },
    });
    const write = (data: string | Buffer): void => writeFileSync(output, data);
    const { outcome, counts, charges } = result;
    const findingCounts = { errors: kept.error, warnings: kept.warning, omitted: result.findingsOmitted };
    write(`${JSON.stringify({ outcome, counts, charges, findingCounts }).slice(0, -1)},"findings":[`);
    for (const view of findings.views()) write(view);
    write('],"acknowledgments":[');
    for (const [place, acknowledgment] of result.acknowledgments.entries()) {
      write(`${place > 0 ? "," : ""}{"type":"${acknowledgment.type}","x12":"`);
      const decoder = new StringDecoder();
      for (const chunk of acknowledgment.chunks()) write(JSON.stringify(decoder.write(chunk)).slice(1, -1));
      write('"}');
    }
    write("]}");
  } finally {
    result?.close();
    findings.close();
  }
}
