import { Type } from "typebox";
import { UPLOAD_WAYS } from "../../../store/forwarding/payer-routes/route.js";
import { Choice, CLOSED, NO_NUL, Nullable, Time } from "../../fields.js";

/* The part of a payer's settings that is its SFTP route. */

const line = { pattern: "^[^\\u0000-\\u001f]*$", minLength: 1, maxLength: 500 };
const secret = { pattern: NO_NUL, minLength: 1, maxLength: 16_384, writeOnly: true };

const pattern = { ...line, maxLength: 100 };

const route = {
  host: Type.String({ pattern: "^[\\w.:-]+$", maxLength: 253, description: "A name or an IP address." }),
  port: Type.Integer({ minimum: 1, maximum: 65_535, description: "22 unless given." }),
  username: Type.String(line),
  hostKeyFingerprint: Type.String({ maxLength: 100, description: "`SHA256:…`, as `ssh-keygen -l` prints it." }),
  uploadFolder: Type.String(line),
  upload: Choice(UPLOAD_WAYS, "`rename`, unless given, writes a temporary name first. `direct` writes the final one."),
  fileNames: Type.Optional(
    Type.Object(
      { batch: Type.Optional(Type.String(pattern)), receipt: Type.Optional(Type.String(pattern)) },
      { ...CLOSED, description: "The payer's names for our 837s and 999s, such as `{sender}_{date}_{number}.dat`." },
    ),
  ),
  responseFolder: Type.Optional(Type.String({ ...line, description: "Required unless `collect` is empty." })),
  collect: Type.Optional(
    Type.Unsafe<readonly string[]>({
      type: "array",
      items: Type.String(pattern),
      maxItems: 50,
      description:
        "Globs of the names to take, or after `!` to leave. All unless given. Empty for a route that only uploads.",
    }),
  ),
  removeCollected: Type.Boolean({ description: "Removes a response once it is stored. False unless given." }),
};

const Schedule = Type.Object(
  {
    everyMinutes: Type.Optional(Type.Integer({ minimum: 1, maximum: 10_080, description: "From the end of a run." })),
    cron: Type.Optional(Type.String({ ...line, description: "Five fields, in place of `everyMinutes`." })),
    timeZone: Type.Optional(Type.String({ ...line, description: "For `cron`: an IANA name. UTC unless given." })),
  },
  { ...CLOSED, description: "Without one, the route runs only on request." },
);

export const routeFields = {
  sftp: Nullable(Type.Object(route)),
  schedule: Nullable(Schedule),
  running: Type.Boolean(),
  nextRunAt: Nullable(Time),
  lastRunAt: Nullable(Time),
  lastError: Nullable(Type.String({ description: "What went wrong in the last run." })),
  failures: Type.Integer({ description: "Runs in a row that failed." }),
};

export const givenRouteFields = {
  sftp: Type.Optional(
    Nullable(
      Type.Object(
        {
          ...route,
          port: Type.Optional(route.port),
          upload: Type.Optional(route.upload),
          removeCollected: Type.Optional(route.removeCollected),
          password: Type.Optional(Type.String(secret)),
          privateKey: Type.Optional(Type.String(secret)),
          passphrase: Type.Optional(Type.String(secret)),
        },
        CLOSED,
      ),
    ),
  ),
  schedule: Type.Optional(Nullable(Schedule)),
};
