import type { FastifyReply, FastifyRequest } from "fastify";
import { type Static, Type } from "typebox";
import { findSubmission, type Submission, submissionsWithIds } from "../store/intake/submissions.js";
import { DatabaseUnavailable, only } from "../store/postgres/database.js";
import { visibilityOf } from "./access.js";
import type { Services } from "./api.js";
import {
  AcknowledgmentType,
  Charges,
  Choice,
  Counts,
  FindingCounts,
  Id,
  Items,
  Nullable,
  Outcome,
  Time,
} from "./fields.js";
import { found, Problem } from "./problems.js";

/* A submission as the API shows it, and the look-ups that the routes under /v1/submissions share. */

export const SubmissionStatus = Choice(
  ["queued", "processing", "completed", "failed"],
  "`failed` is our fault, never the file's: the file is kept, and the operator can retry it.",
);

export const SubmissionSchema = Type.Object(
  {
    id: Id(),
    status: SubmissionStatus,
    outcome: Nullable(Outcome),
    firstError: Nullable(
      Type.Object(
        { edit: Type.String(), message: Type.String(), fix: Type.String() },
        { description: "The first finding that is an error. `links.findings` has them all." },
      ),
    ),
    counts: Nullable(Counts),
    charges: Nullable(Charges),
    findingCounts: Nullable(FindingCounts),
    acknowledgments: Items(
      Type.Object({ id: Id(), type: AcknowledgmentType, fileName: Type.String(), url: Type.String() }),
      "Those that are due, and then each later 277CA with payers' verdicts.",
    ),
    links: Type.Object({ findings: Type.String(), claims: Type.String(), file: Type.String() }),
    partnerId: Id(),
    fileName: Nullable(Type.String()),
    bytes: Type.Integer(),
    sha256: Type.String(),
    receivedAt: Time,
    completedAt: Nullable(Time),
  },
  { $id: "Submission", description: "An uploaded file. Its results are null until it is completed." },
);

export function submissionUrl(id: string): string {
  return `/v1/submissions/${id}`;
}

export function showSubmission(submission: Submission): Static<typeof SubmissionSchema> {
  const url = submissionUrl(submission.id);
  return {
    ...submission,
    acknowledgments: submission.acknowledgments.map((ack) => ({
      ...ack,
      // The route of a type always gives our own first answer.
      url: ack.relayed ? `/v1/acknowledgments/${ack.id}` : `${url}/acknowledgments/${ack.type}`,
    })),
    links: { findings: `${url}/findings`, claims: `${url}/claims`, file: `${url}/file` },
  };
}

type ForSubmission = FastifyRequest<{ Params: { id: string } }>;

export async function submissionOf({ db }: Services, request: ForSubmission): Promise<Submission> {
  return found(await findSubmission(db, visibilityOf(request), request.params.id), "submission");
}

export const NEEDS_RESULTS = {
  404: "No such submission.",
  409: "The submission is not completed. `Retry-After` is set unless it failed.",
};

/** For routes that show results: an empty list would read as "nothing is wrong". */
export async function completedSubmissionOf(services: Services, request: ForSubmission): Promise<Submission> {
  const submission = await submissionOf(services, request);
  if (submission.status === "completed") return submission;
  if (submission.status === "failed") {
    throw new Problem(
      409,
      "We could not check this file, through a fault of ours. It is kept: ask the operator to retry it.",
    );
  }
  throw new Problem(409, "The file is still being checked.", { "retry-after": "1" });
}

export const LONGEST_WAIT = 300;

export const waitParameter = {
  wait: Type.Optional(
    Type.Number({
      minimum: 0,
      description: `Seconds to wait for the result. More than ${LONGEST_WAIT} counts as that.`,
    }),
  ),
};

export function isFinished({ status }: Submission): boolean {
  return status === "completed" || status === "failed";
}

/** The submission once it is finished, or as it stands when the time is up. */
export async function waitFor(
  services: Services,
  submission: Submission,
  seconds: number | undefined,
  reply: FastifyReply,
): Promise<Submission> {
  return only(await waitForAll(services, [submission], seconds, reply));
}

export async function waitForAll(
  { db, signals }: Services,
  submissions: readonly Submission[],
  seconds: number | undefined,
  reply: FastifyReply,
): Promise<readonly Submission[]> {
  if (!seconds) return submissions;
  const latest = new Map(submissions.map((submission) => [submission.id, submission]));
  const unfinished = (): string[] => [...latest.values()].filter((one) => !isFinished(one)).map(({ id }) => id);
  const hasFinished = async (id: string): Promise<boolean> => {
    try {
      for (const submission of await submissionsWithIds(db, unfinished())) latest.set(submission.id, submission);
    } catch (error) {
      // The file is safe, and a 503 would tell the client to send it again.
      if (!(error instanceof DatabaseUnavailable)) throw error;
    }
    return !unfinished().includes(id);
  };
  const gone = new AbortController();
  reply.raw.once("close", () => gone.abort());
  const deadline = Date.now() + Math.min(seconds, LONGEST_WAIT) * 1000;
  // Files are run in order, so waiting for the last one takes the fewest looks.
  for (const id of unfinished().reverse()) {
    if (!unfinished().includes(id)) continue;
    await signals.until(id, () => hasFinished(id), deadline - Date.now(), gone.signal);
    if (unfinished().includes(id)) break;
  }
  return [...latest.values()];
}
