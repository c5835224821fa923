// What one row may take: its time, and the size of its result.
import { figure, LIMITS, option, say, wordsOf } from "@div/core";
import { asFlag } from "@div/runner";
import type { Chunk } from "./chunk.js";
import type { Reply } from "./types.js";

/** The most bytes of JSON in a row's result. It is just under the longest string, and under Redis's usual largest value. */
export const MOST_RESULT_BYTES = LIMITS.bytes;

/** A search ends by itself at its time limit, and then needs a moment to check and name what it has found. */
const GRACE_SECONDS = 2;
const GRACE_SHARE = 0.25;

function timeLimitOf({ common, rows }: Chunk, at: number): number {
  const row = rows[at];
  const limit = "error" in row ? undefined : (row.options.timeLimit ?? common.options.timeLimit);
  return typeof limit === "number" && limit > 0 ? limit : Number.POSITIVE_INFINITY;
}

/** The milliseconds after which a row of a chunk is stopped. */
export function allowanceOf(chunk: Chunk, at: number): number {
  return 1000 * (timeLimitOf(chunk, at) * (1 + GRACE_SHARE) + GRACE_SECONDS);
}

/** The reply to a row that was stopped. */
export function lateReply(chunk: Chunk, at: number): Reply {
  const reason = say`the row had no answer within the time limit of ${timeLimitOf(chunk, at)} s`;
  const message = wordsOf(say`${reason} (${option("timeLimit")} allows longer)`, chunk.flags ? asFlag : undefined);
  return { error: { code: "limit", message } };
}

function textWithin(reply: Reply, most: number): string | undefined {
  try {
    const text = JSON.stringify(reply);
    return Buffer.byteLength(text) > most ? undefined : text;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** A reply as JSON. A result of more than `most` bytes gives way to an error. */
export function replyText(reply: Reply, flags: boolean, most: number = MOST_RESULT_BYTES): string {
  const text = textWithin(reply, most);
  if (text !== undefined) return text;
  const reason = say`the row's result passes the limit of ${figure(most)} bytes (${option("summary", true)} leaves the solutions out)`;
  return JSON.stringify({ error: { code: "limit", message: wordsOf(reason, flags ? asFlag : undefined) } });
}
