import { onTestFinished } from "vitest";
import { claimFile } from "../uploads.js";
import { payerAt } from "./payer-server.js";

let payers = 0;

/** A new payer with a route to `server`, and one claim that waits. */
export async function routedPayer(service, server, route = {}, more = {}) {
  const [payerId, partner] = [`ELM${++payers}`, await service.partner()];
  const payer = payerAt(service.operator, payerId);
  onTestFinished(() => service.operator.call("DELETE", payer.path));
  const reroute = (changes) => payer.set({ sftp: { ...server.route, ...route, ...changes }, ...more });
  await reroute({});
  const submit = (id) => partner.submit(claimFile({ claims: [{ id, payerId }] }));
  await submit("FIRST");
  return {
    ...{ server, payer, payerId, submit, reroute },
    build: async () => (await service.operator.post("/v1/outbound-batches", JSON.stringify({ payerId }))).json,
    statuses: async () => (await payer.transfers()).map(({ status }) => status),
    responses: () => service.operator.items(`/v1/payer-responses?payerId=${payerId}`),
    /** Of the newest claim. */
    claimStatus: async () => (await partner.items("/v1/claims"))[0].status,
    /** Retries the newest uncertain file, and gives the payer after the run that follows. */
    async retry() {
      const [before, transfers] = [await payer.get(), await payer.transfers()];
      const { id } = transfers.find(({ status }) => status === "uncertain");
      await service.operator.post(`/v1/payer-transfers/${id}/retry`);
      return payer.after(before);
    },
  };
}
