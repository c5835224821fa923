import { figure, type Progress } from "@div/core";
import type { Channel } from "./host.js";

/** A shorter run needs no progress, and a faster redraw could not be read. */
const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = "\r\u001b[K";

/** One line of progress that redraws itself. */
export interface ProgressLine {
  /** Absent where nothing would be shown. */
  readonly onProgress?: (progress: Progress) => void;
  /** Erases the line, so that something else can be printed. */
  clear(): void;
  /** Erases the line for good. */
  stop(): void;
}

/** How long is left, roughly. */
export function timeLeft(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s left`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min left` : `${(seconds / 3600).toFixed(1)} h left`;
}

function stageOf({ stage, done, total }: Progress): string {
  if (total) return `${stage} ${Math.min(100, Math.floor((100 * done) / total))}%`;
  return done > 0 ? `${stage} ${figure(done)}` : stage;
}

/** The figures of a search come first, where they stay in place as the stages change. */
function describe(progress: Progress): string {
  const { best, bound } = progress;
  if (best === undefined || !Number.isFinite(best)) return stageOf(progress);
  const limit = bound !== undefined && Number.isFinite(bound) ? `, bound ${figure(bound)}` : "";
  return `best so far ${figure(best)}${limit}; ${stageOf(progress)}`;
}

/** Shows progress on a terminal only, and only once a run has lasted long enough to wonder about. */
export function progressLine(channel: Channel, now: () => number = Date.now): ProgressLine {
  const { columns } = channel;
  const start = now();
  let due = start + QUIET_MILLISECONDS;
  let shown = false;
  const clear = (): void => {
    if (shown) channel.write(ERASE_LINE);
    shown = false;
  };
  const stop = (): void => {
    clear();
    due = Number.POSITIVE_INFINITY;
  };
  if (columns === undefined) return { clear, stop };
  const onProgress = (progress: Progress): void => {
    const time = now();
    if (time < due) return;
    due = time + REDRAW_MILLISECONDS;
    shown = true;
    channel.write(ERASE_LINE + `${describe(progress)} (${((time - start) / 1000).toFixed(1)} s)`.slice(0, columns - 1));
  };
  return { onProgress, clear, stop };
}
