import type { Run } from "../../store/forwarding/payer-routes/runs.js";
import type { BuiltBatch } from "../outbound/build.js";
import type { ResponseServices } from "../responses/receive.js";
import { collect } from "./collect.js";
import { push } from "./push.js";
import { Remote } from "./remote.js";

export interface ExchangeServices extends ResponseServices {
  /** The service's own. */
  readonly timeZone: string;
  /** Builds the payer's next batch. Undefined when no claim can go. */
  buildBatch(): Promise<BuiltBatch | undefined>;
}

/**
 * One visit to a payer's server: batches go out, responses come in, and our 999s go out. A step that fails adds to
 * `faults`, and the others are still tried. Gives the problems with single responses.
 */
export async function exchange(
  services: ExchangeServices,
  run: Run,
  stop: AbortSignal,
  faults: unknown[],
): Promise<string[] | undefined> {
  // First, so that no claim counts as forwarded to a payer that cannot be reached.
  const remote = await Remote.open(run.route, run.secret, stop);
  const delivery = { db: services.db, timeZone: services.timeZone, remote, route: run.route };
  const step = <T>(work: () => Promise<T>): Promise<T | undefined> =>
    work().catch((fault: unknown) => void faults.push(fault));
  try {
    await step(async () => {
      do await push(delivery, run.payerId);
      while (!stop.aborted && (await services.buildBatch()));
    });
    const sending = faults.length === 0;
    const problems = await step(() => collect(services, remote, run));
    if (sending) await step(() => push(delivery, run.payerId));
    return problems;
  } finally {
    remote.close();
  }
}
