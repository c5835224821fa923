// Most searches on small files end sooner than a thread would start, so they get a moment without one.
import { type Answer, answer, JobError, type Question } from "../answer.js";
import { inputsOf } from "../command/parse.js";
import { fs } from "../system/node.js";

/** A longer search is started again on a thread, so this is also the time that it loses. */
const MOMENT_MILLISECONDS = 200;
/** Larger inputs seldom end within the moment. */
const SMALL_BYTES = 20_000;

/** The size of a file that can be read twice. */
function sizeOf(path: string): number {
  try {
    const stats = path === "-" ? undefined : fs.statSync(path);
    return stats?.isFile() ? stats.size : Infinity;
  } catch {
    return Infinity;
  }
}

/** The answer, if the input is small and it takes only a moment. */
export async function quickAnswer(question: Question): Promise<Answer | undefined> {
  const { command } = question;
  const size = inputsOf(command).reduce((sum, path) => sum + sizeOf(path), 0);
  if (size > SMALL_BYTES || command.options.timeLimit !== undefined) return undefined;
  let deadline = Date.now() + MOMENT_MILLISECONDS;
  const signal = {
    get aborted(): boolean {
      return Date.now() > deadline;
    },
  };
  try {
    return await answer(question, { signal });
  } catch (error) {
    if (error instanceof JobError && error.failure.code === "cancelled") return undefined;
    throw error;
  } finally {
    // Solutions may still be built as they are written.
    deadline = Infinity;
  }
}
