import { counted, InputError, type Note, option, type Place, quote, say } from "@div/core";
import { addNote } from "../source.js";
import type { Agent, Capacity, NamedPreferences } from "./types.js";

const TOKEN = /[()[\]]|[^\s()[\]:,]+/g;
const WHOLE = /^\d+$/;

interface Line {
  readonly name: string;
  readonly tokens: readonly string[];
  /** Whether `id: 2: …` or `id [2] …` marks the first token as a capacity. */
  readonly marked: boolean;
  readonly place: Place;
}

/** Drops the lower quota from `id: lower: upper: …`. Only 0 can be honoured. */
function withoutLowerQuota(line: string, place: Place): string {
  const [quotas, id, lower, upper] = /^(\s*[^\s:]+[\s:]+)(\d+)\s*:\s*(\d+\s*:)/.exec(line) ?? [];
  if (quotas === undefined) return line;
  if (Number(lower) > 0) throw new InputError(`lower quotas are not supported, got ${lower}; write 0`, place);
  return `${id} ${upper}${line.slice(quotas.length)}`;
}

function splitLines(text: string, file: string, notes: Note[]): Line[] {
  const lines: Line[] = [];
  let comments = 0;
  for (const [at, written] of text.split("\n").entries()) {
    const line = withoutLowerQuota(written, { file, line: at + 1 });
    const [name, ...tokens] = line.replace(/^(\s*[^\s[]+\s*)\[(\d+)\]/, "$1 $2").match(TOKEN) ?? [];
    if (name === undefined) continue;
    const marked = /^\s*[^\s[]+(?:\s*\[\d+\]|\s+\d+\s*:)/.test(line);
    if (/^(?:#|%|\/\/)/.test(name)) comments++;
    else lines.push({ name, tokens, marked, place: { file, line: at + 1 } });
  }
  if (comments > 0) addNote({ file, notes }, "comments-skipped", `skipped ${counted(comments, "comment line")}`);
  return lines;
}

/** Whether the first line that is not a comment holds one to three whole numbers. */
export function looksLikeGlasgow(text: string): boolean {
  return /^[^\S\n]*\d+(?:[^\S\n]+\d+){0,2}\s*$/.test(/^(?![^\S\n]*(?:#|%|\/\/|$)).*/m.exec(text)?.[0] ?? "");
}

function readAgent({ name, tokens, place }: Line, first: number): Agent {
  const choices: string[] = [];
  const tied: boolean[] = [];
  let tieStart = -1;
  for (const token of tokens.slice(first)) {
    if ("()[]".includes(token)) {
      const opens = "([".includes(token);
      if (opens === tieStart >= 0) throw new InputError(`unexpected ${quote(token)}: ties do not nest`, place);
      tieStart = opens ? choices.length : -1;
      continue;
    }
    tied.push(tieStart >= 0 && choices.length > tieStart);
    choices.push(token);
  }
  if (tieStart >= 0) throw new InputError("a tie is never closed", place);
  return { name, choices, tied, place: () => place };
}

/** A first number is a choice if that agent lists this one too, and it does not come again; otherwise it is a capacity. */
function hasCapacities(left: readonly Agent[], right: readonly Line[]): boolean {
  if (right.every(({ marked }) => marked)) return true;
  if (!right.every(({ tokens }) => WHOLE.test(tokens[0] ?? ""))) return false;
  const lists = new Map(left.map(({ name, choices }) => [name, new Set(choices)]));
  const isChoice = right.map(
    ({ name, tokens }) => lists.get(tokens[0])?.has(name) === true && !tokens.includes(tokens[0], 1),
  );
  const other = isChoice.indexOf(!isChoice[0]);
  if (other < 0) return !isChoice[0];
  const { tokens, place } = right[other];
  const reason = say`${tokens[0]} could be a capacity or a first choice; give ${option("format", "glasgow-hr")} if the lines have capacities, or else glasgow-sm`;
  throw new InputError(reason, place);
}

function readCapacity({ name, tokens, place }: Line): Capacity {
  if (!WHOLE.test(tokens[0] ?? "")) throw new InputError(`expected a capacity, got ${quote(tokens[0])}`, place);
  return { name, seats: Number(tokens[0]), place: () => place };
}

/** The size of the left side, and the lines of agents. The sizes are `n m`, or on a line each, or one `n` for both. */
function readSizes([head, ...lines]: readonly Line[], file: string): [n: number, lines: Line[]] {
  if (head === undefined || head.tokens.length > 1 || ![head.name, ...head.tokens].every((size) => WHOLE.test(size))) {
    throw new InputError("expected the sizes of the two sides, as `n m`", head?.place ?? { file });
  }
  const n = Number(head.name);
  const [second, third] = lines
    .slice(0, 2)
    .map(({ name, tokens }) => (tokens.length === 0 && WHOLE.test(name) ? Number(name) : Number.NaN));
  // Of three sizes, a 0 comes first in files for marriage, and second, as the number of couples, in those for hospitals.
  if (head.tokens.length === 0 && n * second === 0 && lines.length === 2 + n + second + third)
    return [n + second, lines.slice(2)];
  if (
    head.tokens.length === 0 &&
    n * second > 0 &&
    [n + second + third, n - second + third].includes(lines.length - 2) &&
    lines.length !== 1 + n + second
  ) {
    throw new InputError(`couples are not supported, and this line gives ${second}`, lines[0].place);
  }
  const isOwnLine = head.tokens.length === 0 && lines[0]?.tokens.length === 0 && WHOLE.test(lines[0].name);
  if (isOwnLine && lines.length === 1 + n + Number(lines[0].name)) return [n, lines.slice(1)];
  const m = Number(head.tokens[0] ?? n);
  if (lines.length === n + m) return [n, lines];
  throw new InputError(`the sizes call for ${n} + ${m} lines of agents, but there are ${lines.length}`, head.place);
}

/** Reads the lines under `students projects lecturers`. A project's line is its id, its capacity and its lecturer. */
function withLecturers([head, ...lines]: readonly Line[]): NamedPreferences {
  const [n, p, m] = [head.name, ...head.tokens].map(Number);
  if (lines.length !== n + p + m) {
    throw new InputError(`the sizes call for ${n} + ${p} + ${m} lines, but there are ${lines.length}`, head.place);
  }
  const projects = lines.slice(n, n + p).map((line) => {
    if (line.tokens.length === 2) return { ...readCapacity(line), supervisor: line.tokens[1] };
    throw new InputError("expected a project, its capacity and its lecturer", line.place);
  });
  const lecturers = lines.slice(n + p);
  return {
    left: lines.slice(0, n).map((line) => readAgent(line, 0)),
    right: lecturers.map((line) => readAgent(line, 1)),
    capacities: lecturers.map(readCapacity),
    projects,
  };
}

/** Reads `n m`, then n lines of `id choices…`, then m lines of `id [capacity] choices…`, with ties in brackets. */
export function preferencesFromGlasgow(
  text: string,
  file: string,
  format: string | undefined,
  notes: Note[],
): NamedPreferences {
  const all = splitLines(text, file, notes);
  if (all[0]?.tokens.length === 2 && [all[0].name, ...all[0].tokens].every((size) => WHOLE.test(size)))
    return withLecturers(all);
  const [n, lines] = readSizes(all, file);
  const left = lines.slice(0, n).map((line) => readAgent(line, 0));
  const rest = lines.slice(n);
  const stated = format === "glasgow-hr" || format === "glasgow-sm";
  const seated = stated ? format === "glasgow-hr" : hasCapacities(left, rest);
  const marked = rest.find((line) => line.marked);
  if (!stated && !seated && marked)
    throw new InputError("this line has a capacity, but others have none", marked.place);
  if (!stated && !marked && rest.length > 0) {
    if (seated && rest.every(({ tokens }) => tokens[0] === "0" && tokens.length > 2)) {
      const reason = say`every line starts with 0; leave out lower quotas, or give ${option("format", "glasgow-hr")} if these are capacities`;
      throw new InputError(reason, rest[0].place);
    }
    const reading = seated ? "a capacity" : "no capacity";
    const flag = seated ? "glasgow-sm" : "glasgow-hr";
    const said = say`read ${reading} after each right agent's id; ${option("format")} ${flag} says otherwise`;
    addNote({ file, notes }, "seats-guessed", said);
  }
  const capacities = seated ? rest.map(readCapacity) : undefined;
  return { left, right: rest.map((line) => readAgent(line, Number(seated))), capacities };
}
