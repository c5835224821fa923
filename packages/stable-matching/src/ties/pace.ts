// How the searches over ties share out their effort and their time, and what they report.
import { effortOf, isOver, type Pace, type Progress } from "@div/core";
import { portionOf, ROUND_GROWTH } from "@div/near";

/** The share of the remaining time for a search that only prepares another. Two such still leave that one nearly half. */
const PREPARING = 1 / 3;

/** The effort of each round of a search. There is one, unless a time limit alone asks for ever longer ones until it is reached. */
export function* effortsOf(pace: Pace): Generator<number> {
  yield pace.effort ?? 1;
  for (let effort = ROUND_GROWTH; effortOf(pace) === Infinity && !isOver(pace); effort *= ROUND_GROWTH) yield effort;
}

/** A pace whose reports of progress carry these figures. */
export function watched<P extends Pace>(pace: P, figures: () => Pick<Progress, "best" | "bound">): P {
  const { onProgress } = pace;
  return onProgress ? { ...pace, onProgress: (progress) => onProgress({ ...progress, ...figures() }) } : pace;
}

/** A pace for a search that only prepares another. It leaves time for that one, and its figures are not reported. */
export function preparing({ onProgress, signal, effort, deadline, finish }: Pace): Pace {
  return {
    ...portionOf({ signal, effort, deadline, finish }, PREPARING),
    onProgress: onProgress && (({ stage, done, total }): void => onProgress({ stage, done, total })),
  };
}
