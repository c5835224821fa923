// The views of a result, and what a click in them does.
import { mountViews, type Verb, type View } from "@div/views";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Answer } from "../../protocol.js";
import { withDemand, withTolerance } from "../../work/edits.js";
import { isDecided } from "../../work/job.js";
import { listOf } from "../../work/work.js";
import type { Session } from "../session.js";
import { isUnchanged } from "./advice.js";
import type { Props } from "./props.js";

function steer(session: Session, element: string, verb: Verb): Promise<void> {
  if (verb === "why-not") return session.whyNot(element);
  const work = withDemand(session.work, element, verb === "keep" ? "require" : "forbid");
  return session.act(work, `${verb === "keep" ? "Kept" : "Ruled out"} ${session.nameOf(element)}`);
}

/** The view of an answer. The decision is the one solution, with no list of changes unless it has some. */
function viewOf(answer: Answer): View {
  const { view, outcome } = answer;
  if (!isDecided(outcome)) return view;
  return {
    ...view,
    title: `The ${view.words.solution}`,
    solutions: view.solutions.map((one) => ({ ...one, mark: "✓", name: "Your decision" })),
    changes: isUnchanged(answer) ? undefined : view.changes,
  };
}

export function Views({ session, shown }: Props & { shown: Answer }): JSX.Element {
  const { view, outcome } = shown;
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = root.current as HTMLDivElement;
    const mounted = mountViews(element, viewOf(shown), {
      pinned: { kept: listOf(outcome.options.require), ruledOut: listOf(outcome.options.forbid) },
      onElement: "require" in (session.reading?.specs ?? {}) ? (name, verb) => steer(session, name, verb) : undefined,
      onTolerance: (share) => {
        const within = view.tradeoff?.isRelative === false ? share : `${share}%`;
        session.act(withTolerance(session.work, within), `Allowed ${within} worse`);
      },
    });
    return () => {
      // The control in focus goes with the old result, and the keyboard must not be sent back to the top of the page.
      if (element.contains(document.activeElement)) element.focus({ preventScroll: true });
      mounted.destroy();
    };
  }, [view]);
  return <div ref={root} tabIndex={-1} />;
}
