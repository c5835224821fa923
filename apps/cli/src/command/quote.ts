import { basename } from "node:path";
import { asFlag, optionsOf, shellWord } from "@div/runner";
import type { Command } from "./parse.js";

/** A command's question, for a report to quote. Files go by their base names, and the output and any queue are left out. */
export function quoted({ action, problem, files, options, attachments }: Command): string {
  const specs = optionsOf(problem);
  const named = { ...options, ...Object.fromEntries(attachments.map(([option, path]) => [option, basename(path)])) };
  // A role may name its file by the whole path.
  const shortened = (text: string): string => files.reduce((rest, path) => rest.split(path).join(basename(path)), text);
  const flags = Object.entries(named).flatMap(([option, given]) => {
    if (typeof given === "boolean") return asFlag({ option, value: given ? undefined : false });
    const values = specs[option].type === "names" ? [given].flat() : [given];
    return values.map((value) => asFlag({ option, value: shortened(String(value)) }));
  });
  return ["div", action, problem, ...files.map((path) => shellWord(basename(path))), ...flags].join(" ");
}
