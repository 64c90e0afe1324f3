import { CircleAlert, CloudUpload, FileText, LoaderCircle } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Submission } from "../../api/types.js";
import { count, isPending, money, plural, size, visible } from "../../format.js";
import { SubmissionBadge, toneOf } from "../../parts/badge.js";
import { Card, Page } from "../../parts/layout.js";
import { SubmissionLink } from "../../parts/lists.js";
import { Empty } from "../../parts/states.js";
import { useSession } from "../../state/session.js";
import type { Upload, Uploads } from "../../state/uploads.js";

function DropZone({ onFiles }: { onFiles: (files: File[]) => void }): VNode {
  const [over, setOver] = useState(false);
  return (
    <label
      class={over ? "drop over" : "drop"}
      onDragOver={() => setOver(true)}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        setOver(false);
        onFiles(Array.from(event.dataTransfer?.files ?? []));
      }}
    >
      <CloudUpload />
      <strong>Drop claim files here, or choose them</strong>
      <span class="muted">837 professional, institutional or dental files, or a zip of them</span>
      <input
        type="file"
        multiple
        onChange={({ currentTarget }) => {
          onFiles(Array.from(currentTarget.files ?? []));
          currentTarget.value = "";
        }}
      />
    </label>
  );
}

function summaryOf({ status, counts, charges }: Submission): string {
  if (status === "failed") return "We could not check it, through a fault of ours. It is kept for a retry.";
  if (!counts) return "Received, and being checked…";
  if (counts.claims === 0) return "No claims were read.";
  if (counts.accepted === 0) return `${plural(counts.claims, "claim")} rejected`;
  return `${count(counts.accepted)} of ${plural(counts.claims, "claim")} accepted, for ${money(charges?.accepted)}`;
}

function Received({ submission }: { submission: Submission }): VNode {
  return (
    <li>
      {isPending(submission) ? (
        <LoaderCircle class="spin" />
      ) : (
        <FileText class={toneOf(submission.outcome ?? "failed")} />
      )}
      <div>
        <SubmissionLink submission={submission} />
        <small>{summaryOf(submission)}</small>
        {submission.firstError && <small class="bad">{submission.firstError.message}</small>}
      </div>
      <SubmissionBadge submission={submission} />
    </li>
  );
}

function Sending({ upload: { file, sent, error }, onRetry }: { upload: Upload; onRetry: () => void }): VNode {
  return (
    <li>
      {error ? <CircleAlert class="bad" /> : <LoaderCircle class="spin" />}
      <div>
        <b>{visible(file.name)}</b>
        {error ? <small class="bad">{error.message}</small> : <progress aria-label="Sent" value={sent} />}
      </div>
      {error ? (
        <button type="button" onClick={onRetry}>
          Send again
        </button>
      ) : (
        <small>{size(file.size)}</small>
      )}
    </li>
  );
}

export function Send({ uploads }: { uploads: Uploads }): VNode {
  const { own } = useSession();
  if (!own) {
    return (
      <Page title="Send files">
        <div class="card">
          <Empty title="A file belongs to a partner">
            Sign in with a partner's key, or the sandbox key, to send one. Keys are issued under{" "}
            <a href="#/partners">Partners</a>.
          </Empty>
        </div>
      </Page>
    );
  }
  return (
    <Page title="Send files" note="Each claim is checked on its own, so one bad claim does not hold up the rest.">
      {own.suspended && <p class="notice warn">This account is suspended, so new files are refused.</p>}
      <DropZone onFiles={uploads.add} />
      {uploads.all.length > 0 && (
        <Card title="Sent from this tab">
          <ul class="uploads" aria-live="polite">
            {uploads.all.flatMap(
              (upload) =>
                upload.submissions?.map((one) => <Received key={one.id} submission={one} />) ?? (
                  <Sending key={upload.id} upload={upload} onRetry={() => uploads.send(upload)} />
                ),
            )}
          </ul>
        </Card>
      )}
    </Page>
  );
}
