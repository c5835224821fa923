// From the alternatives onwards: one of them as the decision, or others in their place.
import type { JSX } from "preact";
import type { Answer } from "../../protocol.js";
import { solutionsOf, withDecision, withSeen } from "../../work/edits.js";
import { listOf } from "../../work/work.js";
import type { Props } from "./props.js";

export function Choose({ session, shown: { view, outcome } }: Props & { shown: Answer }): JSX.Element {
  const { work, answer } = session;
  // The best is the best before any demands, which it need not meet.
  const hasDemands = [work.options.require, work.options.forbid].flatMap(listOf).length > 0;
  const offered = view.solutions.filter(({ isBest, sameAs }) =>
    hasDemands ? !isBest && (!sameAs || sameAs === view.solutions[0].name) : !sameAs,
  );
  const choose = ({ isBest, mark, name }: (typeof offered)[number]): Promise<void> => {
    const solution = isBest ? Reflect.get(outcome.result, "reference") : solutionsOf(outcome)[Number(mark) - 1];
    return session.act(withDecision(work, outcome, solution, name), `Chose ${name}`);
  };
  return (
    <section class="card" aria-label="Choose">
      <h2>Choose one as your decision</h2>
      <div class="row">
        {offered.map((one) => (
          <button
            key={one.mark}
            type="button"
            class="choice"
            aria-label={`Choose ${one.name}`}
            disabled={!answer}
            onClick={() => choose(one)}
          >
            {one.mark}
          </button>
        ))}
      </div>
      <p class="quiet">Or click a name in the result to keep it, rule it out or ask why not.</p>
      <button
        type="button"
        disabled={!answer}
        onClick={() => session.act(withSeen(work, outcome), "Asked for different ones")}
      >
        Show me different ones
      </button>
    </section>
  );
}
