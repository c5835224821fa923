import type { ActionName, OptionSpec, OptionSpecs } from "./actions.js";
import { InputError } from "./errors.js";
import { type Note, note } from "./notes.js";
import { option, type Phrase, say } from "./phrase.js";
import { nearest, quote } from "./text.js";
import { expectChoice, expectFlag, expectInteger, expectList, expectName, expectTolerance } from "./validate.js";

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
