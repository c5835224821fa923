import { type ActionName, appliesTo, type OptionSpec, type Speller } from "@div/core";
import { describe, INPUTS, optionsOf, type ProblemName } from "@div/runner";
import type { Request } from "./protocol.js";

/** A control for the option of the same name. Left empty, the packages' default holds. */
export interface Field extends OptionSpec {
  readonly name: string;
  /** For a list to choose from: each value with its caption. */
  readonly choices?: readonly (readonly [value: string, caption: string])[];
}

/** What the controls hold, by name. */
export type Values = Record<string, string | number | boolean | File | undefined>;

const PRESENCE: Field["choices"] = [
  ["true", "Present"],
  ["false", "Absent"],
];

/** The controls that apply. The options about files are rarely needed. */
export function fieldsFor(problem: ProblemName, action?: ActionName): Field[] {
  const { numeric, options } = describe(problem);
  // The measure `min` takes a search, which only a problem with an effort has.
  const offered = (choice: string): boolean =>
    choice === "min" ? "effort" in options : numeric || !["abs", "spread"].includes(choice);
  return Object.entries(optionsOf(problem))
    .filter(([, spec]) => spec.label && appliesTo(spec, action))
    .map(([name, spec]) => {
      const { type } = spec;
      const words = typeof type === "string" ? undefined : type.filter(offered).map((word) => [word, word] as const);
      return { rare: name in INPUTS[problem].options, ...spec, name, choices: type === "presence" ? PRESENCE : words };
    });
}

function settingOf({ type }: Field, value: Values[string]): Request["options"][string] {
  if (type === "presence") return value === "true";
  if (type !== "names" && type !== "list") return value;
  const entries = String(value).split(type === "names" ? "\n" : ",");
  return entries.map((entry) => entry.trim()).filter((entry) => entry !== "");
}

/** The options that the filled-in controls stand for. A space is a delimiter, but no other value. */
export function settingsOf(fields: readonly Field[], values: Values): Request["options"] {
  const filled = ({ name }: Field): boolean => {
    const text = values[name] === false ? "" : String(values[name] ?? "");
    return (name === "delimiter" ? text : text.trim()) !== "";
  };
  return Object.fromEntries(fields.filter(filled).map((field) => [field.name, settingOf(field, values[field.name])]));
}

/** Spells an option in a message as the form's field. */
export function asField(problem: ProblemName): Speller {
  return ({ option, value }) => {
    const field = fieldsFor(problem).find(({ name }) => name === option);
    const caption = field?.choices?.find(([key]) => key === String(value))?.[1] ?? (value === true ? undefined : value);
    return `“${field?.label ?? option}${caption === undefined ? "" : `: ${caption}`}”`;
  };
}
