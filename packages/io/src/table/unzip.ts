import { checkLimit, InputError, LIMITS, LimitError } from "@div/core";
import { Unzip, UnzipInflate, unzipSync } from "fflate";
import type { Source } from "../source.js";

/** A workbook has a few parts for each sheet, so no real one comes near this. */
const MOST_PARTS = 20_000;
// Deflate expands about a thousandfold at most, so one step yields no more than some 16 MB.
const STEP = 1 << 14;

/** The size that the archive's directory claims for each XML part. Nothing is unpacked. */
function claimedSizes({ name: file, bytes }: Source): Map<string, number> {
  const sizes = new Map<string, number>();
  let parts = 0;
  let total = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    total += originalSize;
    checkLimit(++parts, MOST_PARTS, "parts in the workbook", { file });
    checkLimit(total, LIMITS.bytes, "bytes in the unpacked workbook", { file });
    if (/\.xml(\.rels)?$/.test(name)) sizes.set(name, originalSize);
    return false;
  };
  unzipSync(bytes, { filter });
  return sizes;
}

/** Unpacks a workbook's XML parts. The claimed sizes are held to the limit first, and then each part to its claim. */
export function unpackParts(source: Source): Map<string, Uint8Array> {
  const sizes = claimedSizes(source);
  const parts = new Map<string, Uint8Array>();
  const started = new Set<string>();
  const archive = new Unzip((entry) => {
    const size = sizes.get(entry.name);
    if (size === undefined || started.has(entry.name)) return;
    started.add(entry.name);
    const part = new Uint8Array(size);
    let length = 0;
    entry.ondata = (error, chunk, final) => {
      if (error) throw error;
      if (length + chunk.length > size) {
        const reason = `the workbook unpacks to more than it states, against the limit of ${size} bytes for one part`;
        throw new LimitError(reason, { file: source.name });
      }
      part.set(chunk, length);
      length += chunk.length;
      if (final && length === size) parts.set(entry.name, part);
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  const { bytes } = source;
  for (let at = 0; at < bytes.length; at += STEP)
    archive.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  if (parts.size < sizes.size)
    throw new InputError("the workbook is damaged: a part is cut short", { file: source.name });
  return parts;
}
