import type { Source } from "@div/io";
import { flagName, type Job, optionsOf, type Settings, shellWord, spell } from "@div/runner";
import type { Answer } from "../protocol.js";

function isFile(value: Settings[string]): value is Source {
  return typeof value === "object" && "bytes" in value;
}

/** A file's name as an argument, where a dash at its start would make it a flag. */
function pathOf({ name }: Source): string {
  return name.startsWith("-") ? `./${name}` : name;
}

function flagsOf(option: string, value: Settings[string], isList: boolean): string[] {
  if (typeof value === "boolean") return [spell(`${value ? "" : "no-"}${flagName(option)}`)];
  const flag = spell(flagName(option));
  const texts = isFile(value) ? [pathOf(value)] : [value ?? []].flat().map(String);
  return (isList ? [texts.join()] : texts).map(
    (text) => `${flag}${text.startsWith("-") ? "=" : " "}${shellWord(text)}`,
  );
}

/** The command line of a job for a POSIX shell, to be run in a folder that has its files. */
export function commandOf({ action, problem, sources, options }: Job): Answer["command"] {
  const specs = optionsOf(problem);
  const flags = Object.entries(options).flatMap(([name, value]) => flagsOf(name, value, specs[name].type === "list"));
  return {
    line: ["div", action, problem, ...sources.map((source) => shellWord(pathOf(source))), ...flags].join(" "),
    files: [...sources, ...Object.values(options).filter(isFile)],
  };
}
