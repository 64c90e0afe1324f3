import { expect, test } from "vitest";
import { useConsole } from "../support/browser.js";
import { zipOf } from "../support/codes/code-files.js";
import { startReceiver } from "../support/receiver.js";
import { useService } from "../support/service.js";
import { SFTP_ON, sftpPartner } from "../support/sftp.js";
import { claimFile, unbalanced } from "../support/uploads.js";

const service = useService({ ...SFTP_ON, CLAIMGATE_WEBHOOK_ALLOW: "127.0.0.1" });
const open = useConsole(service);

test("a file by SFTP, in a zip and on the console each reach the mailbox, a webhook, the report and the figures", async () => {
  const { api, sftp, submissions } = await sftpPartner(service);
  const receiver = await startReceiver();
  await api.post("/v1/webhooks", JSON.stringify({ url: receiver.url }));
  const { page, drop, follow } = await open(api.key, "#/send");
  const doors = {
    SFTP: (name, file) => sftp.put(`/inbound/${name}`, file),
    ZIP: async (name, file) => api.upload(await zipOf({ [name]: file })),
    CONSOLE: drop,
  };

  for (const [at, [door, send]] of Object.entries(doors).entries()) {
    const fileName = `${door}.x12`;
    await send(fileName, claimFile({ claims: [{ id: `${door}-GOOD` }, unbalanced(`${door}-BAD`)] }));
    await expect.poll(async () => (await submissions())[at]).toMatchObject({ fileName, status: "completed" });
    const { id } = (await submissions())[at];

    const mail = (await api.items("/v1/acknowledgments")).filter(({ submissionId }) => submissionId === id);
    expect(mail.map(({ type }) => type)).toEqual(["999", "277ca"]);
    expect((await api.get(mail[1].url)).text).toContain(`TRN*2*${door}-BAD`);

    const events = () => receiver.requests.map(({ event }) => event).filter(({ data }) => data.submissionId === id);
    await expect
      .poll(() =>
        events()
          .map(({ type, data }) => data.acknowledgmentId ?? type)
          .sort(),
      )
      .toEqual([...mail.map((one) => one.id), "submission.completed"].sort());

    const report = (await api.get(`/v1/submissions/${id}/report`)).text;
    expect(report).toMatch(new RegExp(`1 of 2 claims was rejected.*${door}-BAD`, "s"));

    const files = at + 1;
    expect((await api.get("/v1/stats/volume")).json.totals).toMatchObject({
      submissions: files,
      counts: { accepted: files, rejected: files },
      charges: { accepted: `${files}00.00`, rejected: `${files}00.00` },
    });
  }
  await follow("Overview");
  await page.getByRole("img", { name: "6 claims over time, 50% accepted" }).waitFor();
});
