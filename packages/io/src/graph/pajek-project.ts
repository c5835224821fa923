// A Pajek project holds any number of networks, partitions, vectors and the like, one after another.
import { few, InputError, option, quote, say } from "@div/core";
import { valuesHint } from "../plan/conditions.js";
import { hasValue } from "../plan/statements.js";
import { addNote } from "../source.js";
import { lineAt } from "../text/lines.js";
import type { GraphContext } from "./context.js";
import { type Line, linesOf } from "./numbered.js";

/** One of those, with the lines under its title. */
export interface Part {
  readonly kind: string;
  readonly name: string;
  lines(): Iterable<Line>;
}

const TITLE = /^[ \t]*\*(network|partition|vector|permutation|cluster|hierarchy)\b(.*)/gim;

/** A word without the quotes around it. */
export function unquoted(word: string): string {
  return word.replace(/^"(.*)"$/, "$1");
}

/** The parts of a file. What comes before the first title is a network if it has vertices. */
function partsOf(text: string): Part[] {
  const titles = [...text.matchAll(TITLE)];
  const starts = [0, ...titles.map(({ index }) => index), text.length];
  let above = 0;
  return starts.slice(1).flatMap((end, at) => {
    const [title = "", kind = "network", name = ""] = titles[at - 1] ?? [];
    const own = text.slice(starts[at] + title.length, end);
    const offset = above;
    above += lineAt(own, Infinity) - 1;
    function* lines(): Generator<Line> {
      for (const { words, line } of linesOf(own)) if (words.length > 0) yield { words, line: offset + line };
    }
    if (at === 0 && lines().next().done) return [];
    return { kind: kind.toLowerCase(), name: unquoted(name.trim()), lines };
  });
}

/** The network to read, which `where` picks by the column `network`, and the parts that are no networks. */
export function projectOf(text: string, context: GraphContext): { network?: Part; others: Part[] } {
  const parts = partsOf(text);
  const networks = parts.filter(({ kind }) => kind === "network");
  const others = parts.filter(({ kind }) => kind !== "network");
  const names = networks.map(({ name }, at) => name || String(at + 1));
  const asked = context.planner.statements.find(
    (one) => one.option === "where" && !one.isNegated && /^network$/i.test(one.column),
  );
  if (asked) {
    asked.isUsed = true;
    const named = names.findIndex((name) => hasValue(name, asked.value));
    const network = networks[named < 0 ? Number(asked.value) - 1 : named];
    if (network) return { network, others };
    throw new InputError(say`no network meets ${asked.mention}${valuesHint(asked.value, names)}`, {
      file: context.file,
    });
  }
  if (networks.length > 1) {
    const read = `read the network ${quote(names[0])}, and not ${few(names.slice(1).map(quote), 8)}`;
    const next = names[1] === names[0] ? "2" : names[1];
    addNote(context, "network-guessed", say`${read}; ${option("where", `network=${next}`)} picks another`);
  }
  return { network: networks[0], others };
}
