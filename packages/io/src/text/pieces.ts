import { NEWLINE } from "../bytes/ascii.js";
import type { Unread } from "../source.js";
import { isPlainAscii } from "./decode.js";

/** Small enough to stay in the processor's cache. */
const PIECE_BYTES = 1 << 18;

/** Thrown where a file is not plain ASCII in lines of a modest length, so that it must be decoded as a whole. */
export class NotPlain extends Error {}

/** A file in pieces of whole lines. All share one buffer, so each is good only until the next is read. */
export function* plainPieces(file: Unread): Generator<Uint8Array> {
  const buffer = new Uint8Array(PIECE_BYTES);
  for (let position = 0; position < file.size; ) {
    const length = file.read(buffer, position);
    const isLast = position + length === file.size;
    const piece = buffer.subarray(0, isLast ? length : buffer.subarray(0, length).lastIndexOf(NEWLINE) + 1);
    if (piece.length === 0 || position + length > file.size || !isPlainAscii(piece)) throw new NotPlain();
    yield piece;
    position += piece.length;
  }
}
