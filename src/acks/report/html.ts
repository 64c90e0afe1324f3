import { isoDay } from "../../x12/dates.js";
import { localTime } from "../../x12/local-time.js";
import { claimEntry, faultEntry, returnedEntry, warningEntry } from "./html-entries.js";
import { html, Markup } from "./markup.js";
import type { Report, ReportFile } from "./model.js";
import { CONTENT_POLICY, STYLE } from "./style.js";
import { capNotice, counted, dollars, figure, mainCodes, verdictOf } from "./words.js";

/** With fewer rejected claims, a summary would only repeat them. */
const SUMMARY_FROM = 5;
const SUMMARY_ROWS = 25;

function opening(file: ReportFile): Markup {
  const name = file.fileName ?? file.id;
  const { headline, advice } = verdictOf(file);
  // The policy is in the page too, since a saved copy has no headers.
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>Claim report: ${name}</title>
<style>${new Markup(STYLE)}</style></head><body>
<header class="masthead"><p><strong>Claim report</strong>${file.test && html`<span class="tag">Test file</span>`}<small>${file.partnerName}</small></p>
<p><bdi>${name}</bdi><small>Received ${moment(file)}</small></p></header>
<main><h1>${headline}</h1><p>${advice}</p>`;
}

function totals({ counts, charges, findingCounts: { warnings } }: ReportFile): Markup {
  const tile = (tone: string, label: string, n: number, note: string): Markup =>
    html`<div class="${n > 0 && tone}"><dt>${label}</dt><dd><b>${figure(n)}</b>${note}</dd></div>`;
  return html`<dl class="totals">${[
    tile("", "Claims", counts.claims, "in the file"),
    tile("good", "Accepted", counts.accepted, dollars(charges.accepted)),
    tile("bad", "Rejected", counts.rejected, dollars(charges.rejected)),
    tile("warn", "Warnings", warnings, warnings > 0 ? "listed at the end" : ""),
  ]}</dl>`;
}

function summary({ file, reasons, page }: Report): Markup | undefined {
  if (page.number > 1 || file.counts.rejected < SUMMARY_FROM || reasons.length === 0) return undefined;
  const rows = reasons.slice(0, SUMMARY_ROWS).map(({ edit, summary: rule, codes, claims, charges }) => {
    const words = mainCodes(codes).map(({ meaning }) => html`<small>${meaning}</small>`);
    return html`<tr><td>${rule ?? edit}${words}</td><td class="number">${figure(claims)}</td><td class="number">${dollars(charges)}</td></tr>`;
  });
  const rest = reasons.length - rows.length;
  return html`<h2>Rejections by reason</h2><p class="lead">A claim with several faults counts under each.${rest > 0 && ` The CSV has ${counted(rest, "more reason")}.`}</p>
<table><thead><tr><th>Rule that was not met</th><th class="number">Claims</th><th class="number">Charges</th></tr></thead><tbody>${rows}</tbody></table>`;
}

function pager({ page: { number, of } }: Report): Markup | undefined {
  if (of === 1) return undefined;
  const link = (label: string, to: number): Markup => html`<a href="?page=${to}">${label}</a>`;
  return html`<nav><p><b>Page ${number} of ${of}.</b> The CSV has every page in one table.</p>
${number > 1 && [link("First", 1), link("Previous", number - 1)]}${number < of && [link("Next", number + 1), link("Last", of)]}<a href="?format=csv">CSV</a></nav>`;
}

/** An empty section has no heading. */
async function* section<Entry>(
  title: string,
  lead: string,
  slices: AsyncIterable<readonly Entry[]>,
  render: (entry: Entry) => Markup,
): AsyncGenerator<string> {
  let heading: Markup | undefined = html`<h2>${title}</h2><p class="lead">${lead}</p>`;
  for await (const slice of slices) {
    yield html`${heading}${slice.map(render)}`.source;
    heading = undefined;
  }
}

/** One page of the report, in pieces. */
export async function* reportHtml(report: Report): AsyncGenerator<string> {
  const { file, page } = report;
  const notice = capNotice(file);
  yield html`${opening(file)}${page.number === 1 && file.counts.claims > 0 && totals(file)}
${notice && html`<p class="notice">${notice}</p>`}${summary(report)}${pager(report)}`.source;
  const once = "Each is a fault of the file or of several claims, and needs to be corrected only once.";
  yield* section("Correct these first", once, report.faults, faultEntry);
  const from = page.of > 1 ? `, from number ${figure(page.claimsBefore + 1)} of ${figure(file.counts.rejected)}` : "";
  yield* section("Rejected claims", `In the order of the file${from}.`, report.claims, claimEntry);
  const later = "These were accepted here, and then rejected by the payer or on the way to it.";
  yield* section("Claims that came back", later, report.returned, returnedEntry);
  const harmless = "A warning rejects nothing here, but the payer may object to it.";
  yield* section("Warnings", harmless, report.warnings, warningEntry);
  yield html`${pager(report)}</main><footer>claimgate · Submission ${file.id}</footer></body></html>\n`.source;
}

function moment({ receivedAt, timeZone }: ReportFile): string {
  const { day, time } = localTime(new Date(receivedAt), timeZone);
  return `${isoDay(day)} ${time.slice(0, 2)}:${time.slice(2)} (${timeZone})`;
}
