import { InputError } from "./errors.js";

/** What text and pictures put between the two names of an element, where `require` has a comma. */
const JOINTS = / [–→=] |: /g;

/** What an element may be, other than its text: with a comma for a joint, the id in its last brackets, or what precedes them. */
function respellings(text: string): string[] {
  const paired = Array.from(
    text.matchAll(JOINTS),
    ({ 0: joint, index }) => `${text.slice(0, index)},${text.slice(index + joint.length)}`,
  );
  const [, before, inside] = /^(.+) \(([^()]+)\)$/.exec(text) ?? [];
  return before === undefined ? paired : [...paired, inside, before, ...respellings(before)];
}

/** @internal Lets `find` take an element as it is printed too, such as `ann – city (1/2)` or `Berlin (3)`. */
export function asPrinted(find: (text: string) => number): (text: string) => number {
  return (text) => {
    let fault: unknown;
    for (const spelling of [text, ...(text.length > 1000 ? [] : respellings(text))]) {
      try {
        return find(spelling);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        fault ??= error;
      }
    }
    throw fault;
  };
}
