import contentDisposition from "content-disposition";
import Negotiator from "negotiator";
import { Type } from "typebox";
import { reportCsv } from "../../../acks/report/csv.js";
import { reportHtml } from "../../../acks/report/html.js";
import type { Report, ReportFile } from "../../../acks/report/model.js";
import { CONTENT_POLICY } from "../../../acks/report/style.js";
import { summaryOfEdit } from "../../../profiles/summaries.js";
import { ReportReader, reportHeading, reportReasons } from "../../../store/claims/report.js";
import type { Submission } from "../../../store/intake/submissions.js";
import type { Routes, Services } from "../../api.js";
import { sendStream } from "../../download.js";
import { Choice, CLOSED, IdParams } from "../../fields.js";
import { Problem, problems } from "../../problems.js";
import { completedSubmissionOf, NEEDS_RESULTS, submissionUrl } from "../../submission.js";

const HTML = "text/html; charset=utf-8";
const CSV = "text/csv; charset=utf-8";
const LONGEST_STEM = 100;

const schema = {
  operationId: "getReport",
  summary: "Get the readable report",
  description: "HTML by default, in pages. CSV, with everything, under `Accept: text/csv`.",
  tags: ["Submissions"],
  params: IdParams,
  querystring: Type.Object(
    {
      format: Type.Optional(Choice(["html", "csv"], "Takes the place of `Accept`.")),
      page: Type.Optional(Type.Integer({ minimum: 1, description: "Of the HTML. The `Link` header names the next." })),
    },
    CLOSED,
  ),
  response: {
    200: {
      description: "The report.",
      content: { "text/html": { schema: { type: "string" } }, "text/csv": { schema: { type: "string" } } },
    },
    ...problems({ ...NEEDS_RESULTS, 404: "No such submission, or no such page." }),
  },
};

/** Whatever the upload was called, this is safe in a header and on any file system. */
function nameOf({ fileName, id }: Submission, extension: string): string {
  const stem = (fileName ?? id).replace(/(?<=.)\.[^.]*$/, "").slice(0, LONGEST_STEM);
  return `${stem.replace(/[^\w.-]|^[.-]/g, "_")}-report.${extension}`;
}

async function openReport(
  { db, profiles, timeZone }: Services,
  submission: Submission,
  page: number | "all",
): Promise<Report> {
  const { id } = submission;
  // A completed submission has all its results.
  const file = { ...submission, timeZone, ...(await reportHeading(db, id)) } as ReportFile;
  const reader = await ReportReader.open(db, file);
  if (page !== "all" && page > reader.pages) throw new Problem(404, `The report's last page is ${reader.pages}.`);
  const reasons = page === "all" || page === 1 ? await reportReasons(db, id) : [];
  return {
    file,
    reasons: reasons.map((reason) => ({ ...reason, summary: summaryOfEdit(profiles, reason.edit) })),
    ...(page === "all" ? reader.whole() : await reader.page(page)),
  };
}

export const reportRoutes: Routes = async (app, { services }) => {
  app.get("/submissions/:id/report", { schema }, async (request, reply) => {
    const submission = await completedSubmissionOf(services, request);
    const { format, page = 1 } = request.query;
    const asCsv = format ? format === "csv" : new Negotiator(request.raw).mediaType([HTML, CSV]) === CSV;
    const report = await openReport(services, submission, asCsv ? "all" : page);
    reply.header("vary", "accept");
    if (asCsv) {
      reply.header("content-disposition", contentDisposition(nameOf(submission, "csv")));
      return sendStream(reply, CSV, reportCsv(report));
    }
    reply.headers({
      "content-security-policy": `${CONTENT_POLICY}; frame-ancestors 'self'`,
      "content-disposition": contentDisposition(nameOf(submission, "html"), { type: "inline" }),
      "referrer-policy": "no-referrer",
    });
    if (page < report.page.of) {
      reply.header("link", `<${submissionUrl(submission.id)}/report?page=${page + 1}>; rel="next"`);
    }
    return sendStream(reply, HTML, reportHtml(report));
  });
};
