// Runs a search for as long as its effort or its time allows, and reports its gains.

import { checkpoint, effortOf, isOver, type Pace, type Progress } from "@div/core";
import { ROUND_GROWTH } from "./effort.js";
import type { Nearby } from "./nearby.js";
import { checkSums, type Task } from "./search/loss.js";
import { type Found, gapOf, type Watched } from "./search/search.js";

/** Past this gap a second round on a narrower ground is worth its seconds. Within it, the answer could gain little. */
const WIDE_GAP = 0.05;

/** What a search is after, on one ground. */
export interface Aim {
  readonly task: Task;
  solve(pace: Watched): Found;
  /** A loss as the figure that the user sees. */
  shown(loss: number): number;
}

/** The best that was found, with the ground that it lies on. */
export interface Sought<S> extends Aim {
  readonly near: Nearby<S>;
  readonly found: Found;
}

/**
 * A wide gap gets a second round on a ground that is narrowed further. A time limit without an effort gets ever longer
 * rounds until it is reached. The best family and the best bound of any round stay.
 */
export function seek<S>(open: (pace: Pace) => Nearby<S>, aimAt: (near: Nearby<S>) => Aim, pace: Pace): Sought<S> {
  const known = { loss: Infinity, bound: -Infinity };
  let figures: Pick<Progress, "best" | "bound"> = {};
  const onProgress = pace.onProgress && ((progress: Progress): void => pace.onProgress?.({ ...progress, ...figures }));
  let narrowsOn: true | undefined;
  const attempt = (effort: number): Sought<S> => {
    const own = { ...pace, effort, narrowsOn, onProgress };
    const near = open(own);
    const aim = aimAt(near);
    const onGain = (loss: number, bound: number): void => {
      if (loss >= known.loss && bound <= known.bound) return;
      known.loss = Math.min(known.loss, loss);
      known.bound = Math.max(known.bound, bound);
      figures = { best: aim.shown(known.loss), ...(near.heaviest === undefined && { bound: aim.shown(known.bound) }) };
      checkpoint(own, "searching");
    };
    checkSums(aim.task);
    const found = aim.solve({ ...own, onGain });
    onGain(found.loss, found.bound);
    return { ...aim, near, found };
  };
  const { effort: wanted = 1 } = pace;
  // A long search starts with a usual one, so that it has something to show if it is stopped, and never does worse.
  let best = attempt(Math.min(wanted, 1));
  const again = (effort: number): void => {
    const next = attempt(effort);
    if (next.found.loss < best.found.loss) best = next;
  };
  const gap = gapOf(best.shown(known.loss), best.shown(known.bound));
  if (best.task.ground.mayNarrowOn && gap > WIDE_GAP && !isOver(pace)) {
    narrowsOn = true;
    again(Math.min(wanted, 1));
  }
  const mayGain = (): boolean => !isOver(pace) && best.shown(known.loss) !== best.shown(known.bound);
  if (wanted > 1 && mayGain()) again(wanted);
  for (let effort = ROUND_GROWTH; effortOf(pace) === Infinity && mayGain(); effort *= ROUND_GROWTH) again(effort);
  return { ...best, found: { ...best.found, bound: known.bound } };
}
