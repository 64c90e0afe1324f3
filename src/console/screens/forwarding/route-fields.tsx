import type { VNode } from "preact";
import type { Payer } from "../../api/types.js";
import { Field, Input, textIn } from "../../parts/controls.js";

export function RouteFields({ payer }: { payer?: Payer }): VNode {
  const { sftp, schedule } = payer ?? {};
  const kept = sftp ? "Leave this and the key empty to keep what is stored." : undefined;
  return (
    <div class="fields">
      <Input label="Host" name="host" given={sftp?.host} required />
      <Input label="Port" name="port" type="number" given={sftp?.port ?? 22} required />
      <Input label="User name" name="username" given={sftp?.username} required />
      <Input
        label="Host key fingerprint"
        name="fingerprint"
        given={sftp?.hostKeyFingerprint}
        placeholder="SHA256:…"
        required
      />
      <Input label="Password" name="password" type="password" autocomplete="new-password" hint={kept} />
      <Input label="Private key" name="privateKey" type="file" hint="Some servers want both a key and a password." />
      <Input label="Passphrase of the key" name="passphrase" type="password" autocomplete="new-password" />
      <Input label="Upload folder" name="uploadFolder" given={sftp?.uploadFolder} required />
      <Field
        label="Way of uploading"
        hint="Direct is for a server that allows no rename, or takes a file at its close."
      >
        {(id) => (
          <select id={id} name="upload">
            <option value="rename">Temporary name, then rename</option>
            <option value="direct" selected={sftp?.upload === "direct"}>
              Direct
            </option>
          </select>
        )}
      </Field>
      <Input
        label="Names of batches"
        name="batchName"
        given={sftp?.fileNames?.batch}
        placeholder="{name}"
        hint="Such as {sender}_{date}_{number}.dat."
      />
      <Input label="Names of our 999s" name="receiptName" given={sftp?.fileNames?.receipt} placeholder="{name}" />
      <Input
        label="Response folder"
        name="responseFolder"
        given={sftp?.collect?.length === 0 ? undefined : sftp?.responseFolder}
        hint="Empty for a route that only uploads."
      />
      <Field label="Names to collect" hint="One pattern a line, such as *.999 or !*.pdf. Empty takes every file.">
        {(id) => (
          <textarea id={id} name="collect" rows={2} spellcheck={false} defaultValue={sftp?.collect?.join("\n")} />
        )}
      </Field>
      <Input
        label="Schedule"
        name="schedule"
        given={schedule?.cron ?? schedule?.everyMinutes}
        hint="Minutes between runs, or cron. Empty runs only on request."
      />
      <Input
        label="Zone of the schedule"
        name="cronZone"
        given={schedule?.timeZone}
        placeholder="UTC"
        hint="For cron."
      />
      <label class="inline">
        <input type="checkbox" name="removeCollected" defaultChecked={sftp?.removeCollected} />
        Remove collected files
      </label>
    </div>
  );
}

export async function routeIn(form: FormData): Promise<object> {
  const text = textIn(form);
  const privateKey = await (form.get("privateKey") as File).text();
  const [batch, receipt] = [text("batchName"), text("receiptName")];
  const patterns = text("collect")?.split(/\s*\n\s*/);
  const sftp = {
    ...Object.fromEntries(
      ["host", "username", "uploadFolder", "upload", "responseFolder"].map((name) => [name, text(name)]),
    ),
    port: Number(text("port")),
    hostKeyFingerprint: text("fingerprint"),
    removeCollected: form.has("removeCollected"),
    fileNames: batch || receipt ? { batch, receipt } : undefined,
    collect: text("responseFolder") ? patterns : [],
    password: form.get("password") || undefined,
    privateKey: privateKey || undefined,
    passphrase: form.get("passphrase") || undefined,
  };
  const when = text("schedule");
  const schedule =
    when && (/^\d+$/.test(when) ? { everyMinutes: Number(when) } : { cron: when, timeZone: text("cronZone") });
  return { sftp, schedule };
}
