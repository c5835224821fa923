import { figure } from "@div/core";
import { useState } from "preact/hooks";
import { button, el, type Part } from "./element.js";

/** A page that cannot show more on demand has this many at once. */
export const MOST_STILL = 1000;
/** A browser lays out this many rows at once without a long pause. */
const MOST_AT_ONCE = 2000;

/** The first items of a list, and what leads to the others. */
export function usePaged<T>(
  items: readonly T[],
  first: number,
  isLive: boolean,
  still = MOST_STILL,
): [shown: T[], more: Part] {
  const [most, setMost] = useState(isLive ? first : still);
  const left = items.length - most;
  // A few more are not worth a button.
  if (left <= first) return [[...items], null];
  const step = Math.min(left, Math.max(MOST_AT_ONCE, most));
  const more = isLive
    ? button(step === left ? `Show all ${figure(items.length)}` : `Show ${figure(step)} more`, () =>
        setMost(most + step),
      )
    : "The others show once scripts may run.";
  return [items.slice(0, most), el("p.dv-more", null, `The first ${figure(most)} of ${figure(items.length)}. `, more)];
}
