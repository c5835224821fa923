import { failureOf, type Job, wordFailure } from "@div/runner";
import { version } from "../package.json";
import { asFlag } from "./command/flags.js";
import { chooseFormat } from "./command/format.js";
import { parseCommand } from "./command/parse.js";
import { answer, jobOf } from "./job.js";
import { isClosedPipe } from "./system/descriptor.js";
import type { Host } from "./system/host.js";
import { findTarget } from "./system/target.js";

const EXITS = { input: 2, infeasible: 3, limit: 4, internal: 70, cancelled: 130 };

/** Runs one command line and returns its exit code. It never throws. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  let job: Job | undefined;
  try {
    const request = parseCommand(args);
    if (request.kind === "job") {
      const { files, result, output, attachments } = request;
      const target = findTarget(
        output,
        files.concat(
          result ?? [],
          attachments.map(([, path]) => path),
        ),
      );
      const format = chooseFormat(request, target.kind === "file");
      job = jobOf(request);
      return await answer(job, request, target, format, host);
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
    const failure = failureOf(error, job);
    host.stderr.write(`div: ${wordFailure(failure, asFlag)}\n`);
    return EXITS[failure.code];
  }
}
