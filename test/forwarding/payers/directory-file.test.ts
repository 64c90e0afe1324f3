import { expect, test } from "vitest";
import { readDirectoryFile } from "../../../src/forwarding/payers/directory-file.js";
import { BY_TRANSACTION } from "../../support/payer-directory.js";

const read = (text, encoding = "utf8") => readDirectoryFile([Buffer.from(text, encoding)]);

test("rows for each transaction become one payer for each id that takes claims", async () => {
  expect(await read(BY_TRANSACTION)).toMatchObject({
    skippedRows: 5,
    payers: [
      {
        payerId: "00417",
        name: "Elm",
        otherNames: ["Acorn Trust", "Elm Gold"],
        claimTypes: ["professional", "institutional"],
      },
      { payerId: "ELMD1", name: "Elm", claimTypes: ["dental"], line: 10 },
    ],
  });
});

test("a simple list is read as a spreadsheet saves it", async () => {
  const text =
    '\ufeffName;ID;Aliases;Claim Types\r\nCafé  Plan;="00123";"a1, A2|00123";837-D and Professional\r\nOak;oak1;;\r\n';
  expect((await read(text, "utf16le")).payers).toMatchObject([
    { payerId: "00123", name: "Café Plan", aliases: ["A1", "A2"], claimTypes: ["professional", "dental"] },
    { payerId: "OAK1", aliases: [], claimTypes: null },
  ]);
});

test.each([
  ["id,name\nA1,Ash\n,Oak\n", /line 3: The row has no payer id/],
  ["id,name\nN/A,Oak\n", /line 2: .*only "N\/A"/],
  ["id,name\nX,Oak\n", /line 2: The payer id "X" is not 2 to 80/],
  ["id,name\n6.18E+11,Oak\n", /line 2: .*"6.18E\+11" was turned into a number/],
  ["id,name\nA1,\n", /line 2: The payer "A1" has no name/],
  ["id,name,aliases\nA1,Ash,é1\n", /line 2: The alias "é1"/],
  ["id,name,claim types\nA1,Ash,vision\n", /line 2: "vision" is not a claim type/],
  ["id,name,transaction\nA1,Ash,Claims 837\n", /line 2: The transaction "Claims 837"/],
  ["id,name,available\nA1,Ash,soon\n", /line 2: "soon"/],
  ["id,name,transaction\nA1,Ash,Dental Eligibility 270\n", /no payer that takes claims/],
  ["id,city\nA1,Barre\n", /line 1: .*"payer name"/],
])("%j is refused", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
