import { expect, test } from "vitest";
import { entriesOf } from "../../support/codes/rosters.js";

test("a member roster is read as a spreadsheet saves it", async () => {
  const csv =
    "\ufeffMembers as of September\r\n\r\nMEMBER_ID;Plan;Surname;first name;Date of Birth;Coverage Effective Date;Term Date\r\n" +
    "00123-01;Gold;Núñez;Ana;3/4/1971;1-Jan-2026;NULL\r\n4711.0;;;;1900-01-01;;12/31/9999\r\n";
  expect(await entriesOf("members", Buffer.from(csv, "utf16le"))).toEqual([
    { key: "12301", lastName: "Núñez", firstName: "Ana", birthDate: "19710304", from: "20260101" },
    { key: "4711", to: "99991231" },
  ]);
});

test("a provider roster gets its lost zeros back, and skips a provider with no NPI", async () => {
  const csv =
    "Provider NPI,TIN,Taxonomy 1,Taxonomy 2\n1.234567893E+09,1234567,207Q00000X - Family Medicine,207r00000x\n" +
    '"1,999,999,984",123-45-6789,,\n,123456789,,\n';
  expect(await entriesOf("providers", csv)).toEqual([
    { key: "1234567893", taxId: "001234567", taxonomies: ["207Q00000X", "207R00000X"] },
    { key: "1999999984", taxId: "123456789" },
  ]);
});

test.each([
  ["providers", "NPI\n1.23E+09", /line 2: The NPI "1.23E\+09" was rounded by a spreadsheet/],
  ["providers", "NPI\n1234567890", /line 2: .* fails the check digit/],
  ["providers", "NPI,TIN\n1234567893,12-345678", /line 2: The tax id "12-345678" is not nine digits/],
  ["providers", "NPI,Taxonomy\n1234567893,Cardiology", /line 2: The taxonomy "Cardiology"/],
  ["providers", "NPI,TIN\n,123456789", /lists no provider with an NPI/],
  ["providers", "Member ID\nA1", /column named "npi"/],
  ["members", "Member ID\n", /lists no member/],
  ["members", "Member ID\n#N/A", /line 2: .* spreadsheet's error/],
  ["members", "Member ID;DOB\n1,23457E+11;", /line 2: .* was rounded/],
  ["members", "Member ID,DOB\nA1,3/4/71", /line 2: .* century/],
  ["members", "Member ID,Start,End\nA1,2026-02-01,2026-01-01", /line 2: The end date .* is before the start/],
])("%s: %j is refused", async (kind, csv, message) => {
  await expect(entriesOf(kind, csv)).rejects.toThrow(message);
});

test("every bad row is named, up to a cap", async () => {
  await expect(entriesOf("members", 'ID,Name\nA1,Elm, Jr\nA2,Fir\n,Gum\nA4,"Hazel\n')).rejects.toThrow(
    /^3 rows are bad\.\nline 2: The row has 3 cells.*\nline 4: The member id is missing\.\nline 5: A quotation mark/,
  );
  await expect(entriesOf("members", `ID,Name\n${",Gum\n".repeat(1500)}`)).rejects.toThrow(
    /^1,500 rows are bad\. These are the first 100\.(\nline \d+: .*){100}$/,
  );
});
