import { asFlag, wordFailure } from "@div/runner";
import { version } from "../package.json";
import { failureIn } from "./answer.js";
import { chooseFormat, formatHint } from "./command/format.js";
import { inputsOf, parseCommand } from "./command/parse.js";
import { EXITS } from "./exits.js";
import { runCommand } from "./job.js";
import { isClosedPipe } from "./system/descriptor.js";
import type { Host } from "./system/host.js";
import { findTarget } from "./system/target.js";

/** A message may quote a mistyped argument, and an address of Redis may hold a password. */
const REDIS_URL = /\b(rediss?:\/\/)(?!HOST:PORT)[^"]*/gi;

/** Runs one command line and returns its exit code. It never throws. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  let hint: string | undefined;
  try {
    const request = parseCommand(args);
    if (request.kind === "app") return await (await import("./app.js")).writeApp(request, host);
    if (request.kind === "worker") return await (await import("./sweep/index.js")).runWorker(request, host);
    if (request.kind === "inspect") return await (await import("./inspect.js")).runInspection(request, host);
    if (request.kind === "job" && request.each !== undefined)
      return await (await import("./sweep/index.js")).runSweep(request, host);
    if (request.kind === "job") {
      const target = findTarget(request.output, inputsOf(request));
      const format = chooseFormat(request, target.kind === "file");
      hint = formatHint(request);
      const exit = await runCommand(request, target, format, host);
      if (hint) host.stderr.write(`Note: ${hint}\n`);
      return exit;
    }
    if (request.kind === "version") {
      host.stdout.write(`${version}\n`);
      return 0;
    }
    const { helpText } = await import("./command/help.js");
    const bare = args.length === 0;
    const channel = bare ? host.stderr : host.stdout;
    channel.write(helpText(request, Math.max(60, Math.min(100, channel.columns ?? 100))));
    return bare ? 2 : 0;
  } catch (error) {
    if (isClosedPipe(error)) return 0;
    const failure = failureIn(error);
    host.stderr.write(
      `div: ${wordFailure(failure, asFlag).replace(REDIS_URL, "$1…")}${hint && failure.place.file ? ` (${hint})` : ""}\n`,
    );
    return EXITS[failure.code];
  }
}
