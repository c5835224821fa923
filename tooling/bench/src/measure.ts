import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** What the programs print, as far as the benchmark reads it. */
export interface Printed {
  readonly best?: number;
  readonly diversity?: number;
  readonly overlap?: number;
  readonly lowerBound?: number;
  readonly upperBound?: number;
  readonly cutValue?: number;
  readonly welfare?: number;
  readonly flowSeconds?: number;
  readonly assignment?: readonly [string, string][];
  readonly passes?: number;
  readonly stages?: Readonly<Record<string, number>>;
}

/** A timed process. */
export interface Measured {
  /** Whole-process wall time: the median of the runs, or `Infinity` when it was stopped. */
  readonly seconds: number;
  readonly printed: Printed;
  /** What it printed, for output that is not one JSON value. */
  readonly text?: string;
  readonly stderr: string;
}

/** How to time a process. */
export interface Timing {
  readonly folder: string;
  readonly runs: number;
  /** Seconds after which a process is stopped. */
  readonly patience: number;
}

/** A process that takes longer than this is timed once, and one that takes a hundredth of it five times as often. */
const LONG_SECONDS = 10;

/** Runs a command with its output going to a file, as a user would keep a large result. */
export function measure([program, ...args]: readonly string[], { folder, runs, patience }: Timing): Measured {
  const output = join(folder, "output.json");
  const times: number[] = [];
  let stderr = "";
  while (times.length < (times[0] > LONG_SECONDS ? 1 : times[0] < LONG_SECONDS / 100 && runs > 1 ? 5 * runs : runs)) {
    const descriptor = openSync(output, "w");
    const begun = performance.now();
    const child = spawnSync(program, args, { stdio: ["ignore", descriptor, "pipe"], timeout: patience * 1000 });
    times.push((performance.now() - begun) / 1000);
    closeSync(descriptor);
    stderr = String(child.stderr);
    if ((child.error as NodeJS.ErrnoException)?.code === "ETIMEDOUT") return { seconds: Infinity, printed: {}, stderr };
    if (child.status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${child.error ?? stderr}`);
  }
  const seconds = times.sort((a, b) => a - b)[times.length >> 1];
  const text = readFileSync(output, "utf8");
  return {
    seconds,
    stderr,
    text,
    get printed(): Printed {
      return JSON.parse(text || "{}");
    },
  };
}

/** Whether a command runs and succeeds. */
export function succeeds(program: string, ...args: string[]): boolean {
  return spawnSync(program, args, { stdio: "ignore" }).status === 0;
}
