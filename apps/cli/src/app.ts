import { InputError, printable } from "@div/core";
import type { Words } from "./command/words.js";
import { fileError } from "./system/descriptor.js";
import type { Host } from "./system/host.js";
import { fs } from "./system/node.js";
import { deliver } from "./system/output.js";
import { findTarget } from "./system/target.js";

/** The build puts the explorer beside the command. */
function readExplorer(): string {
  try {
    return fs.readFileSync(new URL("explorer.html", import.meta.url), "utf8");
  } catch (error) {
    throw fileError(error, "read", "explorer.html");
  }
}

/** `div app`, which writes the explorer as one HTML file. */
export async function writeApp({ positionals, uses }: Words, host: Host): Promise<number> {
  const outputs = uses.filter(({ name }) => name === "output");
  if (
    positionals.length > 0 ||
    outputs.length !== 1 ||
    uses.some(({ name }) => name !== "output" && name !== "quiet")
  ) {
    throw new InputError("div app takes only --output FILE.html; open that in a browser, and drop your files on it");
  }
  const target = findTarget(outputs[0].text, []);
  // A browser opens nothing else as a page, and a slip must not replace a table.
  if (target.kind === "file" && !/\.html?$/i.test(target.name)) {
    throw new InputError("the explorer is a page, so its name must end in .html", { file: target.name });
  }
  await deliver([readExplorer()], target, host.stdout);
  if (target.kind === "file" && uses.length === 1) {
    host.stderr.write(`Wrote ${printable(target.name)}\nOpen it in a browser; it works offline.\n`);
  }
  return 0;
}
