import { availableParallelism, cpus, totalmem, type } from "node:os";
import { Argument, program } from "commander";
import { Lab, type Part } from "./lab.js";
import { duration, TABLE_HEAD, tableRow } from "./measure.js";
import { check } from "./parts/check.js";
import { flood } from "./parts/flood.js";
import { latency } from "./parts/latency.js";
import { memory } from "./parts/memory.js";
import { searches, storage } from "./parts/stored.js";
import { throughput } from "./parts/throughput.js";
import { linear, upload } from "./parts/upload.js";
import { stopPrograms } from "./program.js";

const PARTS: Record<string, Part> = { check, memory, upload, latency, searches, throughput, flood, linear, storage };

program
  .name("npm run bench --")
  .description(
    "Measures claimgate against its targets, and prints a Markdown table. docs/operators/performance.md has the method.",
  )
  .addArgument(new Argument("[part...]", "all unless named").choices(Object.keys(PARTS)))
  .option("--quick", "a tenth of each size: tries the bench, and proves nothing")
  .parse();

const quick = program.opts().quick === true;
const lab = new Lab(quick);
const interrupted = new Promise<void>((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));

async function run(): Promise<void> {
  const started = performance.now();
  const hardware = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`${hardware}; ${type()}, Node ${process.versions.node}.${quick ? " A quick run." : ""}\n\n${TABLE_HEAD}`);
  for (const [name, part] of Object.entries(PARTS)) {
    if (program.args.length > 0 && !program.args.includes(name)) continue;
    try {
      for await (const row of part(lab)) console.log(tableRow(row));
    } catch (error) {
      if (lab.closed) return;
      console.error(`The part "${name}" failed:`, error);
      process.exitCode = 1;
    }
    await stopPrograms();
  }
  console.log(`\nThe run took ${duration(performance.now() - started)}.`);
}

await Promise.race([run(), interrupted.then(() => (process.exitCode = 130))]).finally(() => lab.close());
process.exit();
