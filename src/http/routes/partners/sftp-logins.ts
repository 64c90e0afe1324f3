import { Type } from "typebox";
import { createLogin } from "../../../partners/sftp-logins.js";
import { listLogins, revokeLogin } from "../../../store/partners/sftp-logins.js";
import { operatorOnly } from "../../access.js";
import type { Routes } from "../../api.js";
import { Choice, CLOSED, Id, IdParams, Nullable, Time } from "../../fields.js";
import { optionalBody } from "../../json-body.js";
import { byId, ListOf, pageParameters, pageRequest, toList } from "../../lists.js";
import { Problem, problems } from "../../problems.js";
import { partnerAt } from "./partners.js";

const tags = ["Partners"];

const Login = Type.Object({
  id: Id(),
  partnerId: Id(),
  username: Type.String(),
  method: Choice(["password", "publicKey"]),
  fingerprint: Nullable(Type.String({ description: "Of the public key, as `ssh-keygen -l` prints it." })),
  createdAt: Time,
  revokedAt: Nullable(Time),
});

const create = {
  operationId: "createSftpLogin",
  summary: "Create an SFTP login for a partner",
  description: "Give a public key or a password. With neither, a password is made.",
  tags,
  params: IdParams,
  body: Type.Object(
    {
      username: Type.Optional(Type.String({ description: "The partner's id unless given." })),
      publicKey: Type.Optional(Type.String({ maxLength: 8192, description: "In OpenSSH or RFC 4716 format." })),
      password: Type.Optional(Type.String({ description: "12 to 200 characters." })),
    },
    CLOSED,
  ),
  response: {
    201: Type.Object(
      { ...Login.properties, password: Type.Optional(Type.String()) },
      { description: "The login. A password that was made is shown this once: only its hash is kept." },
    ),
    ...problems({ 404: "No such partner.", 409: "The user name belongs to another partner." }),
  },
};

const list = {
  operationId: "listSftpLogins",
  summary: "List a partner's SFTP logins",
  tags,
  params: IdParams,
  querystring: Type.Object(pageParameters, CLOSED),
  response: { 200: ListOf(Login, "Oldest first, revoked ones too."), ...problems({ 404: "No such partner." }) },
};

const revoke = {
  operationId: "revokeSftpLogin",
  summary: "Revoke an SFTP login",
  tags,
  params: Type.Object({ id: Id(), loginId: Id() }),
  response: {
    204: Type.Null({ description: "The login works no more, in open sessions either." }),
    ...problems({ 404: "The partner has no such login." }),
  },
};

export const sftpLoginRoutes: Routes = async (app, { services }) => {
  app.addHook("onRequest", operatorOnly);

  app.post("/partners/:id/sftp-logins", { schema: create, preValidation: optionalBody }, async (request, reply) => {
    const login = await createLogin(services.db, (await partnerAt(services, request)).id, request.body);
    reply.code(201);
    return login;
  });

  app.get("/partners/:id/sftp-logins", { schema: list }, async (request) => {
    const { id } = await partnerAt(services, request);
    return toList(await listLogins(services.db, id, pageRequest(request.query, byId)), (login) => login);
  });

  app.delete("/partners/:id/sftp-logins/:loginId", { schema: revoke }, async ({ params }, reply) => {
    if (!(await revokeLogin(services.db, params.id, params.loginId))) throw new Problem(404, "There is no such login.");
    return reply.code(204).send(null);
  });
};
