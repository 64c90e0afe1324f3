import type { Column } from "../../tables/layout.js";

const names = (list: string): string[] => list.split(",");

/** Each word alone, and then after each prefix. */
const prefixed = (prefixes: string, words: readonly string[]): string[] =>
  ["", ...names(prefixes)].flatMap((prefix) => words.map((word) => `${prefix} ${word}`.trim()));

const dated = (words: string): Column => ({
  names: prefixed(
    "coverage,cov,eligibility,elig,enrollment,enrolment,contract,participation,plan,member,provider",
    names(words).flatMap((word) => [`${word} date`, word, `${word} dt`, `date ${word}`]),
  ),
});

const DATES = {
  from: dated("start,effective,eff,begin,from,effective from,effective start,valid from,covered from,enrolled from"),
  to: dated(
    "end,termination,term,terminated,to,through,thru,stop,expiration,expiry,exp,effective to,effective end," +
      "effective through,valid to,valid through,valid until,covered to,covered through,enrolled to,disenrollment",
  ),
};

const PERSON = "member,mbr,mem,patient,enrollee,beneficiary,recipient,subscriber,insured";

const MEMBER_IDS = names(`${PERSON},medicaid,card,policy`).flatMap((owner) =>
  names("id,id number,id no,number,no,num,nbr,identifier").map((word) => `${owner} ${word}`),
);

export const MEMBER_COLUMNS = {
  id: { names: [...MEMBER_IDS, "mbi", "id", "id number", "member #", "subscriber #"], required: true },
  lastName: { names: prefixed(PERSON, names("last name,last,surname,family name,lname,name last,last nm")) },
  firstName: { names: prefixed(PERSON, names("first name,first,given name,fname,name first,first nm")) },
  name: { names: prefixed(PERSON, names("name,full name")) },
  birthDate: { names: prefixed(PERSON, names("birth date,date of birth,dob,birth dt,birthday,born")) },
  ...DATES,
} satisfies Record<string, Column>;

const PROVIDER = "provider,prov,billing,billing provider";
const TAXONOMY = prefixed(`${PROVIDER},healthcare provider`, names("taxonomy,taxonomy code,taxonomies,taxonomy codes"));

/** An NPI's record holds up to 15 taxonomies, and exports give each a numbered column. */
export const TAXONOMY_COLUMNS: Readonly<Record<`taxonomy${string}`, Column>> = Object.fromEntries([
  ["taxonomy", { names: TAXONOMY }],
  ...["primary", "secondary"].map((rank) => [`taxonomy ${rank}`, { names: TAXONOMY.map((name) => `${rank} ${name}`) }]),
  ...Array.from({ length: 15 }, (_, at) => [
    `taxonomy ${at + 1}`,
    { names: TAXONOMY.map((name) => `${name} ${at + 1}`) },
  ]),
]);

const NPI = names("npi,npi number,npi no,npi id,national provider identifier,national provider id");
const TAX_ID = names(
  "tax id,tin,ein,fein,tax id number,tax id no,tax number,federal tax id,tax identification number,tin/ein,ein/ssn,tin/ssn",
);

export const PROVIDER_COLUMNS = {
  npi: { names: prefixed(PROVIDER, NPI), required: true },
  taxId: { names: prefixed(`${PROVIDER},group`, TAX_ID) },
  ...TAXONOMY_COLUMNS,
  ...DATES,
} satisfies Record<string, Column>;
