import { InputError } from "@div/core";
import type { Source } from "../source.js";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const UNPACK = "unpack it first";
const REFUSED: readonly [signature: number[], reason: string][] = [
  [ZIP, "this is a workbook or a zip archive, where text was expected"],
  [[0x1f, 0x8b], `this file is compressed with gzip; ${UNPACK}`],
  [[0xfd, 0x37, 0x7a, 0x58, 0x5a], `this file is compressed with xz; ${UNPACK}`],
  [[0x28, 0xb5, 0x2f, 0xfd], `this file is compressed with zstd; ${UNPACK}`],
  [[0xd0, 0xcf, 0x11, 0xe0], "this is an old .xls or a password-protected workbook; save it as plain .xlsx or CSV"],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], "this is a PDF document; export the data as CSV or .xlsx"],
  [[0xff, 0xfe, 0, 0], "this text is in UTF-32; save it as UTF-8"],
  [[0, 0, 0xfe, 0xff], "this text is in UTF-32; save it as UTF-8"],
];

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, at) => bytes[at] === byte);
}

/** Whether the source is a zip archive, as every xlsx workbook is. */
export function isWorkbook(source: Source): boolean {
  return startsWith(source.bytes, ZIP);
}

/** Throws if the first bytes show a well-known kind of file that cannot be read as text. */
export function refuseKnownBinary({ name, bytes }: Source): void {
  const known = REFUSED.find(([signature]) => startsWith(bytes, signature));
  if (known) throw new InputError(known[1], { file: name });
}
