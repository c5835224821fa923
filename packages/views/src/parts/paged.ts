import { figure } from "@div/core";
import { useState } from "preact/hooks";
import { button, el, type Part } from "./element.js";

/** A page that cannot show more on demand has this many times as much. */
const STILL_PAGES = 50;
/** A browser lays out this many rows at once without a long pause. */
const MOST_AT_ONCE = 2000;

/** The first items of a list, and what leads to the others. */
export function usePaged<T>(items: readonly T[], first: number, isLive: boolean): [shown: T[], more: Part] {
  const [most, setMost] = useState(isLive ? first : first * STILL_PAGES);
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
