/** Two node numbers and a capacity in plain digits, and whatever else the line holds. */
const PLAIN_LINK = /\s*(\d{1,15})[ \t]+(\d{1,15})[ \t]+(\d{1,15}(?:\.\d+)?)(?:[ \t][^\n]*|;?\r?)(?:\n|$)/y;

/** Links as numbers. Link `a` runs from `ends[2a]` to `ends[2a + 1]`. */
export interface PlainLinks {
  readonly ends: readonly number[];
  readonly capacities: readonly number[];
}

/** The links in a text, without a string for each line and cell. Nothing unless it holds only plain ones. */
export function scanLinks(text: string): PlainLinks | undefined {
  const ends: number[] = [];
  const capacities: number[] = [];
  let at = 0;
  PLAIN_LINK.lastIndex = 0;
  for (let link = PLAIN_LINK.exec(text); link; link = PLAIN_LINK.exec(text)) {
    ends.push(Number(link[1]), Number(link[2]));
    capacities.push(Number(link[3]));
    at = PLAIN_LINK.lastIndex;
  }
  return text.slice(at).trim() === "" ? { ends, capacities } : undefined;
}
