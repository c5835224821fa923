import type { ActionName } from "./action-names.js";
import { InputError } from "./errors.js";
import { type Note, note } from "./notes.js";
import { option, type Phrase, say } from "./phrase.js";
import { nearest, quote } from "./text.js";
import { expectChoice, expectFlag, expectInteger, expectList, expectName, expectTolerance } from "./validate.js";

/** @internal An option, as the library, the flags, the help and the playground's form all know it. */
export interface OptionSpec {
  /**
   * A list gives the words to choose from. A `switch` is off unless it is given, while a `presence` is detected unless
   * it is given. `names` is one name or several, and a `list` is typed with commas. A `tolerance` is an amount
   * or a percentage, and a `file` goes to the reader. Only a program can give `code`.
   */
  readonly type:
    | readonly string[]
    | (
        | "switch"
        | "presence"
        | "text"
        | "names"
        | "list"
        | "whole"
        | "amount"
        | "positive"
        | "tolerance"
        | "file"
        | "code"
      );
  readonly help: string;
  /** What holds when it is left out, in words. */
  readonly usual?: string;
  /** What stands for its value in the help. */
  readonly value?: string;
  /** The least that a whole number may be, which is 0 by default, and whether it may be `Infinity`. */
  readonly least?: number;
  readonly endless?: boolean;
  /** The actions that it applies to. All by default. */
  readonly actions?: readonly ActionName[];
  /** Past its first action, it is of use only together with one of these options. */
  readonly serves?: readonly string[];
  /** It never changes an answer, so a script may give it to any action. */
  readonly harmless?: boolean;
  /** A program may give it other values too, which are checked where it is used. */
  readonly lax?: boolean;
  /** An option that cannot be given together with it. */
  readonly excludes?: string;
  /** The reader of a file follows it too, so jobs that differ in it cannot share what was read. */
  readonly changesReading?: boolean;
  /** A saved result states it, and `check` takes it from there. */
  readonly saved?: boolean;
  /** Its name in a form. Without one it is in no form, and a `rare` one is shown on request. */
  readonly label?: string;
  readonly rare?: boolean;
}

/** @internal Options by their names in the library. */
export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

/** @internal Whether an option applies to an action. Without an action, any will do. */
export function appliesTo({ actions }: OptionSpec, action?: ActionName): boolean {
  return !action || !actions || actions.includes(action);
}

/** @internal Whether an option lacks all the others that it serves in this action. */
export function servesNothing({ serves, actions }: OptionSpec, action: ActionName | undefined, given: object): boolean {
  return (
    serves !== undefined &&
    action !== actions?.[0] &&
    serves.every((name) => (Reflect.get(given, name) ?? false) === false)
  );
}

/** @internal Throws unless `value` suits the option. Names and code are checked where they are used. */
export function checkOption({ type, least = 0, endless }: OptionSpec, value: unknown, path: string): void {
  if (value === undefined || (endless && value === Number.POSITIVE_INFINITY)) return;
  if (typeof type !== "string") expectChoice(value, type, path);
  if (type === "text" && typeof value !== "string")
    throw new InputError(`expected text, got ${quote(value)}`, { path });
  if (type === "list") for (const entry of expectList(value ?? [], path)) expectName(entry, path);
  if (type === "tolerance") expectTolerance(value, path);
  if (type === "whole") expectInteger(value, least, path);
  if (type === "presence" || type === "switch") expectFlag(value, path);
  if (type !== "amount" && type !== "positive") return;
  if (typeof value === "number" && (value > 0 || (value === 0 && type === "amount"))) return;
  const range = type === "amount" ? "of at least 0" : "above 0";
  throw new InputError(`expected a number ${range}, got ${quote(value)}`, { path });
}

function insteadOf(name: string, known: readonly string[], fields: readonly string[]): Phrase {
  const [near] = nearest(name, [...known, ...fields]);
  if (near === undefined) return ["the options are ", known.map((one, at) => [at > 0 ? ", " : "", option(one)]), "."];
  return known.includes(near) ? say`did you mean ${option(near)}?` : `${quote(near)} belongs in the instance.`;
}

/**
 * @internal Validates the options that apply to an action, and gives a note on each other one.
 * @param fields The fields of the instance, which may have strayed among the options.
 */
export function reviewOptions(given: unknown, specs: OptionSpecs, action?: ActionName, fields: string[] = []): Note[] {
  if (given === undefined) return [];
  if (given === null) throw new InputError("expected an object, got null", { path: "options" });
  if (typeof given !== "object" || Array.isArray(given)) {
    const example = action === "diverse" && typeof given === "number" ? `, such as { k: ${given} }` : "";
    return [note("options-ignored", `The options must be an object${example}, so ${quote(given)} was ignored.`)];
  }
  const known = Object.keys(specs).filter(
    (name) => appliesTo(specs[name], action) && !servesNothing(specs[name], action, given),
  );
  for (const name of known) if (!specs[name].lax) checkOption(specs[name], Reflect.get(given, name) ?? undefined, name);
  const strays = Object.keys(given).filter((name) => !known.includes(name) && Reflect.get(given, name) !== undefined);
  return strays.map((name) =>
    Object.hasOwn(specs, name)
      ? note("option-idle", say`The option ${option(name)} has no effect on ${action ?? ""}.`)
      : note("option-unknown", say`Ignored the unknown option ${quote(name)}; ${insteadOf(name, known, fields)}`),
  );
}
