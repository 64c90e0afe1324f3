import type { VNode } from "preact";
import type { Payer } from "../../api/types.js";
import { Input, textIn } from "../../parts/controls.js";

export function RouteFields({ payer }: { payer?: Payer }): VNode {
  const { sftp, schedule } = payer ?? {};
  const kept = sftp ? "Leave both empty to keep what is stored." : undefined;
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
      <Input
        label="Private key"
        name="privateKey"
        type="file"
        hint="If it is encrypted, give its passphrase as the password."
      />
      <Input label="Upload folder" name="uploadFolder" given={sftp?.uploadFolder} required />
      <Input label="Response folder" name="responseFolder" given={sftp?.responseFolder} required />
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
  const password = form.get("password") || undefined;
  const privateKey = await (form.get("privateKey") as File).text();
  const sftp = {
    ...Object.fromEntries(["host", "username", "uploadFolder", "responseFolder"].map((name) => [name, text(name)])),
    port: Number(text("port")),
    hostKeyFingerprint: text("fingerprint"),
    removeCollected: form.has("removeCollected"),
    ...(privateKey ? { privateKey, passphrase: password } : { password }),
  };
  const when = text("schedule");
  const schedule =
    when && (/^\d+$/.test(when) ? { everyMinutes: Number(when) } : { cron: when, timeZone: text("cronZone") });
  return { sftp, schedule };
}
