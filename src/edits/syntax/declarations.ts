import type { FaultKind } from "../../guides/faults.js";
import type { Edit } from "../edit.js";

/** What the 277CA calls the fault: missing, invalid, or at odds with another field. */
type Category = "A6" | "A7" | "A8";

export interface SyntaxEdit extends Edit {
  readonly category: Category;
}

/** The 277CA status for "see the 999". The place of the fault adds a more specific one. */
export const SEE_999 = "684";

function segment(
  id: string,
  snip: number,
  ik304: string | undefined,
  category: Category,
  summary: string,
  fix: string,
): SyntaxEdit {
  const codes = { ik304, statuses: [`${category}:${SEE_999}`] };
  return { id: `syntax.${id}`, stage: "syntax", snip, severity: "error", summary, codes, fix, category };
}

function element(
  id: string,
  snip: number,
  ik403: string,
  category: Category,
  summary: string,
  fix: string,
): SyntaxEdit {
  const edit = segment(id, snip, "8", category, summary, fix);
  return { ...edit, codes: { ...edit.codes, ik403 } };
}

function warning(id: string, snip: number, summary: string, fix: string): SyntaxEdit {
  return { ...segment(id, snip, undefined, "A7", summary, fix), severity: "warning", codes: {} };
}

const VENDOR = "Your billing software builds this part of the file, so pass the message on to its vendor.";

/** One edit for each kind of fault that the walker finds. */
// biome-ignore format: a table
export const SYNTAX_EDITS: Readonly<Record<FaultKind, SyntaxEdit>> = {
  // An id unknown to X12 may not stand in an IK3 (RFI 1257).
  "segment-unknown": segment("segment-unknown", 1, undefined, "A7", "Every segment id is known to X12.", "Remove the segment. If it is the rest of a name or note, take the segment terminator out of that text."),
  "segment-foreign": segment("segment-foreign", 2, "6", "A7", "Every segment belongs to the claim's guide.", "Remove the segment, or send the claim as the type that uses it."),
  "segment-unexpected": segment("segment-unexpected", 2, "2", "A7", "Every segment stands in a loop that allows it.", "Remove the segment, or move it to the loop that it describes."),
  "segment-out-of-order": segment("segment-out-of-order", 1, "7", "A7", "Segments come in the guide's order.", `Move the segment up to its place. ${VENDOR}`),
  "segment-missing": segment("segment-missing", 2, "3", "A6", "Every required segment is sent.", "Fill in this information and send the claim again."),
  "segment-repeats": segment("segment-repeats", 2, "5", "A7", "No segment repeats more often than the guide allows.", "Remove the extra ones."),
  "loop-missing": segment("loop-missing", 2, "3", "A6", "Every required loop is sent.", "Fill in this information and send the claim again."),
  "loop-repeats": segment("loop-repeats", 2, "4", "A7", "No loop repeats more often than the guide allows.", "Remove the extra ones. Too many lines go on a second claim, and too many claims under a new HL."),
  "element-missing": element("element-missing", 2, "1", "A6", "Every required element is sent.", "Fill in the value."),
  "element-conditional": element("element-conditional", 1, "2", "A6", "Elements that X12 ties together are sent together.", "Fill in the value, or remove the one that calls for it."),
  "element-excluded": element("element-excluded", 1, "10", "A8", "Elements that exclude each other are not both sent.", "Send only one of them."),
  "element-unused": element("element-unused", 2, "I10", "A7", "Elements that the guide does not use are empty.", "Leave the element empty. If the value belongs in its neighbor, a separator is missing or extra."),
  "element-repeats": element("element-repeats", 1, "12", "A7", "No element holds the repetition separator.", "Take that character out of the value."),
  "too-many-elements": element("too-many-elements", 1, "3", "A7", "A segment has no more elements than X12 defines.", "Remove the extra elements. Check too that no name, address or note holds the element separator."),
  "too-many-components": element("too-many-components", 1, "13", "A7", "A composite has no more components than X12 defines.", "Remove the extra components."),
  "too-short": element("too-short", 1, "4", "A7", "No value is shorter than its element's minimum.", "Send the whole value."),
  "too-long": element("too-long", 1, "5", "A7", "No value is longer than its element's maximum.", "Shorten the value."),
  character: element("character", 1, "6", "A7", "Values hold only X12's extended character set, and no delimiter.", "Retype the value without that character."),
  number: element("number", 1, "6", "A7", "A numeric element holds a number.", "Send digits only, with no dollar sign, commas or spaces."),
  code: element("code", 2, "7", "A7", "A coded element holds one of the guide's codes.", "Use one of the codes that the guide allows here."),
  date: element("date", 1, "8", "A7", "A date is real, and in the format that its qualifier names.", "Correct the date."),
  time: element("time", 1, "9", "A7", "A time is real.", "Correct the time."),
  "level-number": element("level-number", 2, "I12", "A7", "HL01 counts up from 1 through the set.", `Number the HL segments 1, 2, 3 and so on. ${VENDOR}`),
  "level-parent": element("level-parent", 2, "I12", "A8", "HL02 is the HL01 of the level above.", `Point HL02 at the provider or subscriber that the level lies under. ${VENDOR}`),
  "level-children": element("level-children", 2, "I6", "A8", "HL04 says whether levels follow beneath.", `Send 1 in HL04 when a patient level follows, and 0 when none does. ${VENDOR}`),
  "segment-expected": warning("segment-expected", 2, "A segment that many dental payers require is sent.", "Add it if the payer rejects the claim."),
  "element-expected": warning("element-expected", 2, "An element that many dental payers require is sent.", "Add it if the payer rejects the claim."),
  "trailing-separators": warning("trailing-separators", 1, "No segment or composite ends in a separator.", "Nothing is needed for this claim. Some payers refuse such files, so tell your software's vendor."),
  "trailing-spaces": warning("trailing-spaces", 1, "No value is padded with spaces.", "Nothing is needed for this claim. Some payers refuse such files, so tell your software's vendor."),
  "text-folded": warning("text-folded", 1, "Names, addresses and notes have no accents or curly quotes.", "Nothing is needed for this claim. Check that the payer knows the name by its plain spelling."),
};

/** Situational by the guide, but no 277CA can be written without them (RFI 1575). */
// biome-ignore format: a table
export const ECHO_EDITS = {
  element: element("identity-missing", 2, "I9", "A6", "A claim has the member id by which the 277CA names its patient.", "Fill in the value."),
  segment: segment("claim-incomplete", 2, "I6", "A6", "A set holds a claim, and a claim has a date of service.", "Fill in this information and send the set again."),
} as const;

export const NO_CLAIM: SyntaxEdit = warning(
  "level-without-claim",
  2,
  "A subscriber has a claim or a patient beneath it.",
  "Check that no claim was left out of the file.",
);
