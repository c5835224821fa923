import { InputError, nearest, quote } from "@div/core";
import { spell } from "@div/runner";
import { util } from "../system/node.js";
import { FLAGS, placeholderOf, SHORT_NAMES } from "./flags.js";

/** One use of a known flag. A switch has no text. */
export interface Use {
  readonly name: string;
  readonly text?: string;
}

/** A command line, split but not yet judged. */
export interface Words {
  readonly positionals: readonly string[];
  readonly uses: readonly Use[];
}

interface FlagToken {
  readonly name: string;
  readonly rawName: string;
  readonly value?: string;
  readonly inlineValue?: boolean;
}

/** What other tools call our flags. */
const MEANT = new Map([
  ...["s", "from", "src", "start", "origin"].map((name): [string, string[]] => [name, ["source"]]),
  ...["t", "to", "target", "dst", "end", "destination"].map((name): [string, string[]] => [name, ["sink"]]),
]);

function unknownFlag(word: string): InputError {
  const [typed] = word.split("=");
  const known = FLAGS.map(({ name }) => name);
  const name = typed.replace(/^-+/, "");
  const near = (MEANT.get(name) ?? (typed.length > 2 ? nearest(name, known) : [])).map(spell);
  const hint = near.length > 0 ? `did you mean ${near.join(" or ")}?` : "see div --help";
  return new InputError(`unknown flag ${quote(typed)}; ${hint}`);
}

function useOf({ name, rawName, value, inlineValue }: FlagToken, word: string): Use {
  const flag = FLAGS.find((known) => known.name === name);
  const short = !rawName.startsWith("--");
  // `-output` is a slip for `--output`, not `-o utput`.
  const slip = short && word.length > 2 && FLAGS.some((known) => word === `-${known.name}`);
  if (!flag || slip) throw unknownFlag(word);
  const placeholder = placeholderOf(flag);
  if (!placeholder) {
    if (value !== undefined) throw new InputError(`${rawName} takes no value, got ${quote(value)}`);
    return { name };
  }
  if (value === undefined || (!inlineValue && /^(--|-[khoV]$)/.test(value))) {
    throw new InputError(`${rawName} needs a value, as in ${rawName} ${placeholder}`);
  }
  return { name, text: short && inlineValue ? value.replace(/^=/, "") : value };
}

/** Splits the arguments into flags and the rest. Throws on an unknown flag and on a missing or surplus value. */
export function splitWords(args: readonly string[]): Words {
  const options = Object.fromEntries(
    FLAGS.map((flag) => {
      const short = SHORT_NAMES[flag.name];
      return [flag.name, { type: placeholderOf(flag) ? "string" : "boolean", ...(short && { short }) } as const];
    }),
  );
  const { tokens } = util.parseArgs({ args: [...args], options, strict: false, tokens: true });
  return {
    positionals: tokens.flatMap((token) => (token.kind === "positional" ? [token.value] : [])),
    uses: tokens.flatMap((token) => (token.kind === "option" ? [useOf(token, args[token.index])] : [])),
  };
}
