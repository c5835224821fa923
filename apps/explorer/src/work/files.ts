import type { Source } from "@div/io";

/** A file that the explorer holds. Its hash tells one content from another. */
export interface Held extends Source {
  readonly hash: string;
}

/** The length and the 32-bit FNV-1a of some bytes. Saved work states it, so it must never change. */
function hashOf(bytes: Uint8Array): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return `${bytes.length}-${(hash >>> 0).toString(16)}`;
}

export function held(name: string, content: Uint8Array | string): Held {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return { name, bytes, hash: hashOf(bytes) };
}

export function textOf({ bytes }: Source): string {
  return new TextDecoder().decode(bytes);
}

/** A file's name without its extension. */
export function stemOf({ name }: Source): string {
  return name.replace(/(?<=.)\.[^.]*$/, "");
}

/** Text that is the same for two values exactly when they are. Files go by their names and hashes. */
export function keyOf(value: unknown): string {
  return JSON.stringify(value, (name, part) => (name === "bytes" ? undefined : part));
}
