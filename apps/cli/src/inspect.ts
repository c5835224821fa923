// Says how a command's files are read, and solves nothing.
import { InputError, jsonText, printable, quote, wordsOf } from "@div/core";
import { asFlag, type Inspection, inspect, instanceJson, optionsOf, shellWord, wordFailure } from "@div/runner";
import { filesOf } from "./answer.js";
import { type InspectRequest, inputsOf } from "./command/parse.js";
import { EXITS } from "./exits.js";
import type { Host } from "./system/host.js";
import { deliver } from "./system/output.js";
import { findTarget } from "./system/target.js";
import { inspectionText } from "./text/inspection.js";

/** The command that solves the files as they were read. A network that names no terminals still needs them. */
function commandFor({ problem, job, instance }: Inspection): string | undefined {
  if (problem === undefined) return undefined;
  const specs = optionsOf(problem);
  const path = (name: string): string => (name === "standard input" ? "-" : name);
  const flags = Object.entries(job.options).flatMap(([option, value]) => {
    const values = specs[option].type === "list" ? [String(value)] : [value].flat();
    const text = (one: unknown): string | boolean =>
      typeof one === "boolean" ? one : typeof one === "object" ? path((one as { name: string }).name) : String(one);
    return values.map((one) => asFlag({ option, value: text(one) }));
  });
  const isOpen = (end: string): boolean =>
    end in specs &&
    [job.options[end], job.options[`${end}s`], Reflect.get(instance ?? {}, end)].every((one) => one === undefined);
  const ends = ["source", "sink"].filter(isOpen).map((end) => `--${end} VERTEX`);
  const only = Object.keys(job.options).flatMap((option) =>
    specs[option].harmless ? [] : [specs[option].actions ?? []],
  );
  const action = only.find((actions) => actions.length > 0 && !actions.includes("diverse"))?.[0] ?? "diverse";
  return ["div", action, problem, ...job.sources.map(({ name }) => shellWord(path(name))), ...flags, ...ends].join(" ");
}

function inspectionJson(found: Inspection, command: string | undefined): string {
  const { problem, rivals, format, files, facts, rows, notes, failure } = found;
  const fields = {
    problem: problem ?? null,
    rivals,
    format,
    files,
    facts: Object.fromEntries(facts),
    rows,
    notes: notes.map(({ phrase }) => wordsOf(phrase, asFlag)),
    error: failure && wordFailure(failure, asFlag),
    command,
  };
  const lines = Object.entries(fields).filter(([, value]) => value !== undefined);
  return `{\n${lines.map(([name, value]) => `  "${name}": ${jsonText(value)}`).join(",\n")}\n}\n`;
}

/** Prints how the files are read, as far as they can be, and writes the instance if asked. Returns the exit code. */
export async function runInspection(request: InspectRequest, { stdout, stderr }: Host): Promise<number> {
  const { problem, output, json, quiet } = request;
  const target = findTarget(output, inputsOf(request));
  if (target.kind === "file" && !/\.json$/i.test(target.name))
    throw new InputError(`inspect writes the instance as JSON, so end ${quote(output)} in .json`, { path: "--output" });
  const found = await inspect({ problem, ...filesOf(request) });
  const command = commandFor(found);
  const isInstanceOnly = output !== undefined && target.kind === "stdout";
  if (!isInstanceOnly)
    stdout.write(
      json ? inspectionJson(found, command) : inspectionText(found, command, Math.max(40, stdout.columns ?? 100)),
    );
  if (found.failure) {
    stderr.write(`div: ${wordFailure(found.failure, asFlag)}\n`);
    return EXITS[found.failure.code];
  }
  if (output === undefined) return 0;
  await deliver(await instanceJson(found), target, stdout);
  if (target.kind === "file" && !quiet) stderr.write(`Wrote ${printable(target.name)}\n`);
  return 0;
}
