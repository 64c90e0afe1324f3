import { expect, test } from "vitest";
import { readDay } from "../../src/tables/dates.js";
import { readTable } from "../../src/tables/table.js";

const SPEC = {
  columns: { id: { names: ["member id"], required: true }, name: { names: ["name"] }, born: { names: ["dob"] } },
};

async function read(...chunks) {
  const rows = [];
  for await (const row of readTable(
    chunks.map((chunk) => Buffer.from(chunk)),
    SPEC,
  )) {
    rows.push([row.line, row.text("id"), row.text("name"), row.day("born")]);
  }
  return rows;
}

const PLAIN = "member id,name,dob\n007,Zoë,1980-02-03\n008,Al,\n";

test.each(
  Object.entries({
    "a byte-order mark and CRLF": `\ufeff${PLAIN.replaceAll("\n", "\r\n")}`,
    "CR alone": PLAIN.replaceAll("\n", "\r"),
    "UTF-16 with tabs": Buffer.from(`\ufeff${PLAIN.replaceAll(",", "\t")}`, "utf16le"),
    "Windows-1252 with semicolons": Buffer.from(PLAIN.replaceAll(",", ";"), "latin1"),
    "a sep= line": `sep=^\n${PLAIN.replaceAll(",", "^")}`,
    "titles and empty rows": `Name\nMembers, as of today\n,,\n${PLAIN},,\n\n`,
    "another spelling and order": "D.O.B. (US),Plan,MEMBER_ID, Name \n2/3/1980,x,007,Zoë\nNULL,y,008,Al",
    "wrapped numbers": PLAIN.replace("007", '="007"').replace("008", "'008"),
    "a repeated header": PLAIN.replace("008", "member id,name,dob\n008"),
    "a short row": PLAIN.replace("Al,", "Al"),
  }),
)("%s reads the same, however it is cut", async (_name, file) => {
  for (const chunks of [[file], [...Buffer.from(file)].map((byte) => [byte])]) {
    expect((await read(...chunks)).map((row) => row.slice(1))).toEqual([
      ["007", "Zoë", "19800203"],
      ["008", "Al", undefined],
    ]);
  }
});

test("lines are those of the file, past titles and cells of several lines", async () => {
  const rows = await read('sep=,\r\nA title\r\nmember id,name\r\n1,"a\r\nb"\r\n\r\n2,5" tall\r\n');
  expect(rows).toEqual([
    [4, "1", "a\nb", undefined],
    [7, "2", '5" tall', undefined],
  ]);
});

test.each([
  ["", "The file is empty."],
  ["%PDF-1.7", "This is a PDF"],
  ["name,dob\nAl,", 'line 1: "name,dob" is not a header with a column named "member id".'],
  ["member id,Name,NAME\n", 'line 1: Two columns are named "Name".'],
  [`${PLAIN}009,Doe, Jo,1990-01-01\n`, "line 4: The row has 4 cells, but the header has 3."],
  [`${PLAIN}009,"Doe\n010,Jo,\n`, "line 4: A quotation mark in this row is never closed."],
  [`${PLAIN}009,"Doe,\n010,"Jo",\n`, "line 4: A quotation mark in this row is never closed."],
  [`${PLAIN}009,"${"x\n".repeat(600_000)}`, "line 4: The row is over 1 MiB long."],
  [`${PLAIN}009,D`, "line 4: The file ends in the middle of this row."],
  [`${PLAIN}009,Jo,25/1/1990\n`, 'line 4: "25/1/1990" in column "dob" has the day first'],
])("bad file %# is refused", async (file, message) => {
  await expect(read(file)).rejects.toThrow(message);
});

test("rows come before the file ends, and leaving closes the source", async () => {
  let closed = false;
  function* endless() {
    try {
      yield Buffer.from("member id\n");
      for (;;) yield Buffer.from("1\n".repeat(5000));
    } finally {
      closed = true;
    }
  }
  for await (const row of readTable(endless(), SPEC)) if (row.line === 100_000) break;
  await expect.poll(() => closed).toBe(true);
});

test("a source that fails does not pass for the end of the file", async () => {
  function* failing() {
    yield Buffer.from(`member id\n${"1\n".repeat(100_000)}`);
    throw new Error("lost");
  }
  const drain = async () => {
    for await (const row of readTable(failing(), SPEC)) row.text("id");
  };
  await expect(drain()).rejects.toThrow("lost");
});

// biome-ignore format: a table
test.each([
  "2026-01-05", "2026/1/5", "20260105", "01052026", "1/5/2026", "01-05-2026", "Jan 5, 2026", "5-Jan-2026", "05JAN2026",
  "Monday, January 5th, 2026", "2026-01-05T23:00:00-05:00", "1/5/2026 12:00:00 AM",
])("%s is 5 January", (cell) => {
  expect(readDay(cell)).toBe("20260105");
});

test.each([
  ["05.01.2026", "day or the month first"],
  ["1/5/26", "century"],
  ["46027", "count of days"],
  ["2026-02-30", "not a real date"],
  ["2026-25-01", "not a real date"],
  ["Smarch 5, 2026", "not a real date"],
  ["soon", "not a date"],
])("%s is not guessed at", (cell, problem) => {
  expect(readDay(cell).problem).toContain(problem);
});
