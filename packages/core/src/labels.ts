/** @internal Numbers names from 0 in the order in which they are first seen. Any text is a safe name. */
export class Labels {
  /** The name of each number. */
  readonly names: string[] = [];
  readonly #numbers = new Map<string, number>();

  constructor(names: Iterable<string> = []) {
    for (const name of names) this.intern(name);
  }

  /** The number of `name`, which is added if it is new. */
  intern(name: string): number {
    let number = this.#numbers.get(name);
    if (number === undefined) {
      number = this.names.push(name) - 1;
      this.#numbers.set(name, number);
    }
    return number;
  }

  /** The number of `name`, or −1. */
  find(name: string): number {
    return this.#numbers.get(name) ?? -1;
  }
}

/** @internal Every way to read `text` as two names with a comma between them, since a name may itself hold commas. */
export function namePairs(text: string): [string, string][] {
  const pairs: [string, string][] = [];
  for (let at = text.indexOf(","); at >= 0; at = text.indexOf(",", at + 1)) {
    const first = text.slice(0, at);
    const second = text.slice(at + 1);
    pairs.push([first, second]);
    if (first !== first.trim() || second !== second.trim()) pairs.push([first.trim(), second.trim()]);
  }
  return pairs;
}
