import { constants } from "node:fs";
import type { Attributes, FileEntry } from "ssh2";
import type { FolderEntry } from "../store/intake/sftp-folders.js";

const HALF_YEAR_MS = 182 * 86_400_000;

/** A folder, or else a file. Clients that remove what they collect look for write permission. */
export function attributesOf(file?: Omit<FolderEntry, "name">): Attributes {
  const time = Math.floor(file?.modified ?? Date.now() / 1000);
  const mode = file ? constants.S_IFREG | 0o600 : constants.S_IFDIR | 0o700;
  return { mode, uid: 0, gid: 0, size: file?.bytes ?? 0, atime: time, mtime: time };
}

/** Older clients parse the long name, so it is laid out as `ls -l` would. */
export function listingOf(filename: string, file?: FolderEntry): FileEntry {
  const attrs = attributesOf(file);
  const date = new Date(attrs.mtime * 1000);
  const [, day, month, year, time = ""] = date.toUTCString().split(" ");
  const when = `${month} ${day} ${Date.now() - date.getTime() < HALF_YEAR_MS ? time.slice(0, 5) : ` ${year}`}`;
  const size = String(attrs.size).padStart(10);
  const longname = `${file ? "-rw-------" : "drwx------"}    1 partner  partner  ${size} ${when} ${filename}`;
  return { filename, longname, attrs };
}
