import { useEffect, useMemo, useState } from "preact/hooks";
import { ApiError, call, upload } from "../api/client.js";
import type { List, Submission } from "../api/types.js";
import { isPending } from "../format.js";

export interface Upload {
  /** Also its Idempotency-Key, so that sending it again cannot submit it twice. */
  readonly id: string;
  readonly file: File;
  /** From 0 to 1. */
  readonly sent: number;
  /** One, or one for each member of a zip. */
  readonly submissions?: readonly Submission[];
  readonly error?: ApiError;
}

export interface Uploads {
  /** Newest first. */
  readonly all: readonly Upload[];
  add(files: readonly File[]): void;
  send(upload: Upload): void;
}

const WAIT_SECONDS = 20;
const PAUSE_MS = 2000;

/** crypto.randomUUID is missing from pages served over plain HTTP. */
function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(4))].join("-");
}

/** Waits out a restart or an outage: the file is stored, so its answer will come. */
async function finished(submission: Submission, signal: AbortSignal): Promise<Submission> {
  let latest = submission;
  while (isPending(latest) && !signal.aborted) {
    try {
      latest = await call("GET", `/submissions/${latest.id}`, { query: { wait: WAIT_SECONDS }, signal });
    } catch (error) {
      if (error instanceof ApiError && error.status === 404) break;
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  }
  return latest;
}

export function useUploads(): Uploads {
  const [all, setAll] = useState<readonly Upload[]>([]);
  // One upload and one wait at a time: a browser has few connections, and files keep their order.
  const lines = useMemo(
    () => ({ sending: Promise.resolve(), waiting: Promise.resolve(), end: new AbortController() }),
    [],
  );
  useEffect(() => () => lines.end.abort(), []);

  const unsent = all.some(({ submissions, error }) => !submissions && !error);
  useEffect(() => {
    const warn = (event: Event): void => event.preventDefault();
    if (unsent) addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [unsent]);

  function update(id: string, change: Partial<Upload>): void {
    setAll((uploads) => uploads.map((one) => (one.id === id ? { ...one, ...change } : one)));
  }

  async function watch(id: string, received: readonly Submission[]): Promise<void> {
    let submissions = received;
    for (const [place, submission] of received.entries()) {
      submissions = submissions.with(place, await finished(submission, lines.end.signal));
      update(id, { submissions });
    }
  }

  function send({ id, file }: Upload): void {
    update(id, { sent: 0, error: undefined });
    lines.sending = lines.sending.then(async () => {
      // After a sign-out, the key in the tab may be another partner's.
      if (lines.end.signal.aborted) return;
      try {
        const answer = await upload<Submission | List<Submission>>("/submissions", file, id, (sent) =>
          update(id, { sent }),
        );
        const submissions = "items" in answer ? answer.items : [answer];
        update(id, { submissions });
        lines.waiting = lines.waiting.then(() => watch(id, submissions));
      } catch (error) {
        update(id, { error: error as ApiError });
      }
    });
  }

  function add(files: readonly File[]): void {
    const added = files.map((file) => ({ id: newId(), file, sent: 0 }));
    setAll((uploads) => [...added, ...uploads]);
    added.forEach(send);
  }

  return { all, add, send };
}
