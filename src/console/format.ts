import type { Submission } from "./api/types.js";

const LOCALE = "en-US";
const dollars = new Intl.NumberFormat(LOCALE, { style: "currency", currency: "USD" });
const moments = new Intl.DateTimeFormat(LOCALE, { dateStyle: "medium", timeStyle: "short" });
const seconds = new Intl.DateTimeFormat(LOCALE, { dateStyle: "medium", timeStyle: "long" });
const days = new Intl.DateTimeFormat(LOCALE, { dateStyle: "medium", timeZone: "UTC" });

export const NONE = "—";

export const count = (value: number): string => value.toLocaleString(LOCALE);
export const plural = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? "" : "s"}`;
export const percent = (value: number | null): string => (value === null ? NONE : `${value}%`);
export const moment = (time: string): string => moments.format(new Date(time));
export const exactMoment = (time: string): string => seconds.format(new Date(time));

/** Given the decimal string itself, Intl rounds nothing on the way. */
export function money(amount: string | null | undefined): string {
  return amount ? dollars.format(amount as `${number}`) : NONE;
}

export function period(from: string | null, to: string | null): string {
  return from ? days.formatRange(new Date(from), new Date(to ?? from)) : NONE;
}

export function size(bytes: number): string {
  if (bytes < 1024) return plural(bytes, "byte");
  return bytes < 1024 ** 2 ? `${(bytes / 1024).toFixed(1)} KiB` : `${(bytes / 1024 ** 2).toFixed(1)} MiB`;
}

export function duration(inSeconds: number | null): string {
  if (inSeconds === null) return NONE;
  if (inSeconds < 1) return `${Math.round(inSeconds * 1000)} ms`;
  if (inSeconds < 90) return `${inSeconds.toFixed(1)} s`;
  return inSeconds < 5400 ? `${Math.round(inSeconds / 60)} min` : `${Math.round(inSeconds / 3600)} h`;
}

/** "payer_accepted" and "payerAccepted" become "Payer accepted". */
export function inWords(name: string): string {
  const words = name.replace(/[_-]|(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** A control character, often the very fault, would show as nothing. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}]/gu, (character) =>
    character < " " ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : "\ufffd",
  );
}

export function fileTitle({ fileName }: { fileName: string | null }): string {
  return fileName ? visible(fileName) : "Unnamed file";
}

export function patientName(claim: { patientLastName: string | null; patientFirstName: string | null }): string {
  return [claim.patientLastName, claim.patientFirstName].filter(Boolean).join(", ") || NONE;
}

export function isPending({ status }: Submission): boolean {
  return status === "queued" || status === "processing";
}
