import type { FastifyPluginAsyncTypebox } from "@fastify/type-provider-typebox";
import type { Network } from "../delivery/webhooks/targets.js";
import type { Intake } from "../intake/intake.js";
import type { Quotas } from "../intake/quotas.js";
import type { Thresholds } from "../partners/certification.js";
import type { Profiles } from "../profiles/profile.js";
import type { Database } from "../store/postgres/database.js";
import type { Signals } from "../store/postgres/signals.js";
import type { Threads } from "../workers/threads.js";

/** What the routes work with. They use it only while they answer a request. */
export interface Services {
  readonly db: Database;
  readonly intake: Intake;
  readonly quotas: Quotas;
  readonly signals: Signals;
  readonly threads: Threads;
  readonly queue: { readonly reachable: boolean };
  readonly profiles: Profiles;
  readonly timeZone: string;
  readonly thresholds: Thresholds;
  readonly webhookAllow: readonly Network[];
}

export type Routes = FastifyPluginAsyncTypebox<{ services: Services }>;
