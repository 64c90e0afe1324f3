import { expect, test } from "vitest";
import { readCodeFile } from "../../../src/codes/import/read-code-file.js";
import { withZip } from "../../../src/tables/zip.js";
import { codesFile, hcpcsFile, orderFile, useFiles, zipOf } from "../../support/codes/code-files.js";

const write = useFiles();
const read = async (set, content) => readCodeFile(set, write("list", await content));
const codesIn = async (set, content) => (await read(set, content)).codes;

const CM = orderFile(["E11-", "E119", "I10", "QA00101"]);
const ADDENDA = "Add:         1 B8801   Made up\r\n";
const NUCC = "Code,Grouping,Classification,Specialization,Definition,Notes,Display Name,Section\n";
const many = (code) => Array.from({ length: 150 }, (_, at) => code(String(at).padStart(3, "0")));
const WHOLE = [...many((n) => `A${n}`), "Z9989"];

test.each([
  ["icd10cm", CM, ["E119", "I10", "QA00101"]],
  ["icd10cm", CM.trimEnd(), ["E119", "I10", "QA00101"]],
  ["icd10cm", Buffer.from(`\ufeff${codesFile(["S72001A", "I10"])}`, "utf16le"), ["S72001A", "I10"]],
  ["icd10cm", orderFile(WHOLE), WHOLE],
  ["icd10cm", "FY2026 diagnoses\nDiagnosis Code\ne11.9\nI10\nI10\n", ["E119", "I10"]],
  ["icd10pcs", orderFile(["001-", "0016070", "B020ZZZ"]), ["0016070", "B020ZZZ"]],
  ["icd10pcs", codesFile(["0016070", "B020ZZZ"]), ["0016070", "B020ZZZ"]],
  ["taxonomy", `${NUCC}207Q00000X,G,C,,"Two\nlines, ""quoted""",,N,Individual\n`, ["207Q00000X"]],
  ["revenue", "Our revenue codes\n450\n1\n0120\n300.0\n", ["0450", "0001", "0120", "0300"]],
  ["cpt", "CPT Code;Text\n100;a\n1999;b\n0001u;c\n25;d\nCopyright 2026 Someone;\n", ["00100", "01999", "0001U", "25"]],
  ["adjustment-reason", "1,Deductible\nB7,Other\n", ["1", "B7"]],
])("%s file %# gives its billable codes", async (set, content, undated) => {
  expect(await codesIn(set, content)).toEqual({ undated, dated: [] });
});

test("HCPCS codes and modifiers carry their added and termination dates", async () => {
  const file = hcpcsFile([["LT"], ["99213"], ["E0100", "20100101", "20251231"], ["E0101", "20260101", "20251231"]]);
  expect((await codesIn("hcpcs", file)).dated).toEqual([
    { code: "LT", from: "20000101", to: "99991231" },
    { code: "E0100", from: "20100101", to: "20251231" },
  ]);
});

test.each([
  ["Term Date,CDT Code,Effective Date\n12/31/2026,D0120,1/1/2020\n", "20200101", "20261231"],
  ["D0120,Exam,2020-01-01,2026-12-31\n", "20200101", "20261231"],
  ["D0120,2020-01-01,\n", "20200101", "99991231"],
  ["D0120,Exam,,2026-12-31\n", "18000101", "20261231"],
])("%j gives a code its dates", async (content, from, to) => {
  expect((await codesIn("cdt", content)).dated).toEqual([{ code: "D0120", from, to }]);
});

test("the list is picked from a zip", async () => {
  const zip = zipOf({
    "2026/icd10cm_codes.txt": codesFile(["I10"]),
    "2026/icd10cm_order_addenda.txt": ADDENDA,
    "2026/icd10cm_order.txt": CM,
    "__MACOSX/2026/._icd10cm_order.txt": "\0",
    "layout.pdf": "%PDF-1.7",
  });
  expect(await read("icd10cm", zip)).toMatchObject({ name: "icd10cm_order.txt", count: 3 });
  const hcpcs = zipOf({ "other.txt": "Words", "ANWEB.xlsx": "PK", "ANWEB.txt": hcpcsFile([["E0100"]]) });
  expect(await read("hcpcs", hcpcs)).toMatchObject({ name: "ANWEB.txt", count: 1 });
});

const altered = async (zip) => Buffer.from((await zip).toString("latin1").replace("D0120", "D0121"), "latin1");

test.each([
  ["icd10cm", orderFile(["001-", "0016070"]), "list, line 2: 0016070 is a code of ICD-10-PCS, not of ICD-10-CM."],
  ["icd10pcs", zipOf({ "cm.txt": CM }), "list (cm.txt), line 2: E119 is a code of ICD-10-CM"],
  ["cpt", zipOf({ "a.txt": CM, "b.txt": codesFile(["I10"]) }), "line 1: This is laid out as an ICD-10 order file."],
  ["icd10cm", hcpcsFile([["E0100"]]), "line 1: This is laid out as CMS's HCPCS file."],
  ["icd10cm", ADDENDA, "line 1: This is an addenda file"],
  ["icd10cm", "\r\n", "list: The file is empty."],
  ["icd10cm", orderFile(["E11-"]), "list: The file has no codes."],
  ["icd10cm", CM.slice(0, -40), "line 4: The line is cut short"],
  ["icd10cm", `${codesFile(["I10", "E119"])}J45`, "line 3: The line is cut short"],
  ["icd10cm", codesFile(WHOLE.slice(0, -1)), "line 150: The file is not a whole release: it ends at A149"],
  ["icd10cm", orderFile(WHOLE).replace(/00007.*\r\n/, ""), "line 7: Order number 00008 stands where 7 is due."],
  ["hcpcs", hcpcsFile([["E0100"]]).slice(0, 200), "line 1: The line for E0100 ends before its dates."],
  ["hcpcs", hcpcsFile([["LT"], ["E0100", "20101301"]]), 'line 3: "20101301" in columns 269 to 276 is not a date'],
  ["hcpcs", hcpcsFile(many((n) => [`A0${n}`])), "not a whole release"],
  ["taxonomy", NUCC + many((n) => `207Q00${n}X,G,C,,,,N,S\n`).join(""), "not a whole release"],
  ["revenue", "code\n0450\n045X\n", 'line 3: "045X" does not have the form of revenue codes, such as 0450.'],
  ["revenue", "45O,Emergency\n0120,Room\n", 'line 1: "45O,Emergency" is neither a header'],
  ["revenue", "code,text\n0450,a\n,b\n", "line 3: The row has no code."],
  ["cpt", "code\n0450\n", 'line 2: "0450" does not have the form of CPT codes'],
  ["cdt", "code,start,end\nD0120,2026-01-02,2026-01-01\n", "line 2: D0120 ends on 2026-01-01, before it starts"],
  ["cdt", "D0120,Exam,2026-01-01\n", "line 1: It is not clear whether the dates in column 3 start or end a code."],
  ["cdt", zipOf({ "a.csv": "D0120", "b.csv": "D0140" }), "The zip holds both a.csv and b.csv."],
  ["cdt", zipOf({ "addenda.txt": ADDENDA, "a.pdf": "%PDF-" }), "The zip holds no list of codes"],
  ["cdt", zipOf({ "[Content_Types].xml": "<x/>" }), "This is a workbook."],
  ["cdt", zipOf({ "a.csv": "D0120" }).then((zip) => zip.subarray(0, -30)), "The zip is damaged or cut short"],
  ["cdt", altered(zipOf({ "a.csv": "D0120" }, { compress: false })), "wrong checksum"],
])("bad %s file %# is refused", async (set, content, message) => {
  await expect(read(set, content)).rejects.toThrow(message);
});

test("a zip is bounded in files and in what it unpacks to, also when it understates that", async () => {
  const zip = await zipOf({ a: "x".repeat(600), b: "x".repeat(600) });
  const unpack = (source, limits) =>
    withZip(source, limits, async (files) => {
      let bytes = 0;
      for (const file of files) for await (const chunk of file.read()) bytes += chunk.length;
      return bytes;
    });
  expect(await unpack(write("two.zip", zip), { files: 2, bytes: 1200 })).toBe(1200);
  await expect(unpack(zip, { files: 1, bytes: 1200 })).rejects.toThrow("more than 1 files");
  await expect(unpack(zip, { files: 2, bytes: 1199 })).rejects.toThrow("more than 1199 bytes");
  zip.writeUInt32LE(10, zip.indexOf("PK\x01\x02") + 24);
  await expect(unpack(zip, { files: 2, bytes: 1199 })).rejects.toThrow("too many bytes");
});
