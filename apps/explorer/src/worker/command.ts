import type { Source } from "@div/io";
import { flagName, type Job, optionsOf, type Settings, shellWord, spell } from "@div/runner";
import type { Answer } from "../protocol.js";
import { held } from "../work/files.js";
import { listOf } from "../work/work.js";

/** More terminals than this go in a file, since a command line can only be so long. */
const MOST_TERMINALS = 10;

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

function withTerminalFiles([name, value]: [string, Settings[string]]): [string, Settings[string]] {
  const ids = name === "source" || name === "sink" ? listOf(value) : [];
  const fitsLines = ids.every((id) => id === id.trim() && !/[\r\n]/.test(id));
  return ids.length > MOST_TERMINALS && fitsLines
    ? [`${name}s`, held(`div-${name}s.txt`, `${ids.join("\n")}\n`)]
    : [name, value];
}

/** The command line of a job for a POSIX shell, to be run in a folder that has its files. */
export function commandOf({ action, problem, sources, options }: Job): Answer["command"] {
  const specs = optionsOf(problem);
  const entries = Object.entries(options).map(withTerminalFiles);
  const flags = entries.flatMap(([name, value]) => flagsOf(name, value, specs[name].type === "list"));
  return {
    line: ["div", action, problem, ...sources.map((source) => shellWord(pathOf(source))), ...flags].join(" "),
    files: [...sources, ...entries.map(([, value]) => value).filter(isFile)],
  };
}
