// MineLib's ultimate pit problem (Espinoza, Goycoolea, Moreno and Newman 2013): NAME.upit has the values of the blocks, and
// NAME.prec their predecessors.
import type { PackedItems } from "@div/catalogue";
import { checkLimit, counted, figure, InputError, LIMITS, quote, toRows } from "@div/core";

interface Text {
  readonly file: string;
  readonly text: string;
}

/** Whether text has the header of a MineLib problem. */
export function isMineLib(text: string): boolean {
  return /^\s*NBLOCKS\s*:/im.test(text.slice(0, 10_000));
}

/** Calls `visit` with the words of each line that is no comment, and a function that makes an error about that line. */
function eachLine({ file, text }: Text, visit: (words: string[], fault: (reason: string) => Error) => void): void {
  for (const [at, raw] of text.split("\n").entries()) {
    const line = raw.trim();
    if (line === "" || line.startsWith("%") || line.toUpperCase() === "EOF") continue;
    visit(line.split(/\s+/), (reason) => new InputError(reason, { file, line: at + 1 }));
  }
}

function blockIn(word: string, count: number, fault: (reason: string) => Error): number {
  if (/^\d+$/.test(word) && Number(word) < count) return Number(word);
  throw fault(`expected a block from 0 to ${count - 1}, got ${quote(word)}`);
}

function expectAll(seen: number, count: number, { file }: Text): void {
  if (seen < count)
    throw new InputError(`has lines for ${figure(seen)} of the ${counted(count, "block")}; is it cut short?`, { file });
}

function readValues(upit: Text): Float64Array {
  const values = new Map<number, number>();
  let count = 0;
  eachLine(upit, (words, fault) => {
    const [, key, stated] = /^([a-z_ ]+?) ?: ?(.*)/i.exec(words.join(" ")) ?? [];
    if (key?.toUpperCase() === "TYPE" && stated.toUpperCase() !== "UPIT") {
      throw fault(`this is a problem of type ${quote(stated)}; give the ultimate pit, NAME.upit`);
    }
    if (key?.toUpperCase() === "NBLOCKS") {
      if (!/^\d+$/.test(stated)) throw fault(`expected the number of blocks, got ${quote(stated)}`);
      count = Number(stated);
      checkLimit(count, LIMITS.nodes, "blocks", { file: upit.file });
    }
    if (key !== undefined) return;
    const block = blockIn(words[0], count, fault);
    if (words.length !== 2 || !/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(words[1])) {
      throw fault(`expected a block and its value, got ${quote(words.join(" "))}`);
    }
    if (values.has(block)) throw fault(`block ${block} has a second value`);
    values.set(block, Number(words[1]));
  });
  expectAll(values.size, count, upit);
  return Float64Array.from({ length: count }, (_, block) => values.get(block) as number);
}

function readPredecessors(prec: Text, count: number): Pick<PackedItems, "start" | "needs"> {
  const lists = new Array<Int32Array | undefined>(count);
  let seen = 0;
  eachLine(prec, ([first, stated, ...others], fault) => {
    const block = blockIn(first, count, fault);
    if (Number(stated) !== others.length)
      throw fault(`block ${block} has ${counted(others.length, "predecessor")}, not ${quote(stated)}`);
    if (lists[block]) throw fault(`block ${block} has a second line`);
    lists[block] = Int32Array.from(others, (word) => blockIn(word, count, fault));
    seen++;
  });
  expectAll(seen, count, prec);
  const { start, items: needs } = toRows(lists as Int32Array[]);
  return { start, needs };
}

/** Reads the two files of a pit. A block's id is its number. O(length). */
export function readMineLib(files: readonly Text[]): PackedItems {
  const upit = files.find(({ text }) => isMineLib(text));
  const prec = files.find((one) => one !== upit);
  if (!upit || !prec) {
    const lacked = upit ? "the predecessors, NAME.prec" : "the values, NAME.upit, with their line NBLOCKS:";
    throw new InputError(`a MineLib pit is two files; also give ${lacked}`, { file: files[0].file });
  }
  const values = readValues(upit);
  return { ids: Array.from(values.keys(), String), values, ...readPredecessors(prec, values.length) };
}
