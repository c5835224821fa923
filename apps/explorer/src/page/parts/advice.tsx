// What stands above a result: whether it still holds, and the next step where it falls short.
import type { DiverseResult } from "@div/catalogue";
import { counted, exactSum } from "@div/core";
import type { JSX } from "preact";
import type { Answer, Chosen } from "../../protocol.js";
import { solutionsOf, withBound, withDecision } from "../../work/edits.js";
import { isDecided, settingsOf, takesTolerance } from "../../work/job.js";
import { type Value, withValue } from "../../work/work.js";
import type { ReadProps } from "./props.js";

/** The tolerances to offer, in per cent. */
const WIDER = [1, 5, 10, 25, 50, 100];
const OFFERED = 3;
const LONGER = 5;

type AdviceProps = ReadProps & { answer: Answer };

function set({ session }: ReadProps, name: string, value: Value, change: string): Promise<void> {
  return session.act({ ...session.work, options: withValue(session.work.options, name, value) }, change);
}

/** Buttons for the next few tolerances above the present one. */
function Wider(props: AdviceProps): JSX.Element {
  const { best = 0, budget = 0 } = props.answer.outcome.result as DiverseResult<unknown>;
  // Where totals are whole numbers, part of one more allows nothing new.
  const room = (amount: number): number => (Number.isInteger(best) ? Math.floor(Math.abs(amount)) : Math.abs(amount));
  const wider = WIDER.filter((share) => room((share * best) / 100) > room(exactSum([budget, -best]))).slice(0, OFFERED);
  return (
    <>
      {wider.map((share) => (
        <button key={share} type="button" onClick={() => set(props, "within", `${share}%`, `Allowed ${share}% worse`)}>
          Allow {share}% worse
        </button>
      ))}
    </>
  );
}

function OnAlternatives(props: AdviceProps): JSX.Element | null {
  const { session, reading, answer } = props;
  const { k, distinct, within } = answer.outcome.result as DiverseResult<unknown>;
  if (distinct < k && !answer.isInterim) {
    const canWiden = within !== undefined && takesTolerance(session.work, reading);
    return (
      <div class="card warning">
        <p>
          Only {distinct === 1 ? "one answer was" : `${distinct} different answers were`} found, and you asked for {k}.
          {canWiden && " Allow them to be a little worse than the best, and there may be more."}
        </p>
        <div class="row">{canWiden && <Wider {...props} />}</div>
      </div>
    );
  }
  return null;
}

/** The offer of a longer search, where the last one ended without a proof. */
export function Longer(props: AdviceProps): JSX.Element | null {
  const { session, reading, answer } = props;
  const { optimal } = answer.outcome.result as DiverseResult<unknown>;
  if (optimal !== false || answer.isInterim || isUnchanged(answer) || !("effort" in reading.specs)) return null;
  const effort = LONGER * Number(settingsOf(session.work, reading).effort ?? 1);
  return (
    <p class="row quiet">
      A longer search might find {isDecided(answer.outcome) ? "a smaller change" : "alternatives that differ more"}.
      <button type="button" onClick={() => set(props, "effort", effort, "Searched longer")}>
        Search longer
      </button>
    </p>
  );
}

/** Whether the solution of `best` is still the one that was chosen. */
export function isUnchanged({ outcome }: Answer): boolean {
  const { removed, added } = outcome.result as Chosen;
  return isDecided(outcome) && removed?.length === 0 && added?.length === 0;
}

/** How much a repair changes, beside those who came or went. Nothing if that is all. */
function upheavalOf({ reading: { people }, answer }: AdviceProps): string | undefined {
  const { moves, gone = [], came = [], removed = [], added = [] } = answer.outcome.result as Chosen;
  if (!people || !moves)
    return `It takes ${counted(removed.length, "removal")} and ${counted(added.length, "addition")}.`;
  const count = moves.filter(({ who }) => !gone.includes(who) && !came.includes(who)).length;
  return count > 0 ? `${counted(count, `${people.noun.one} has`, `${people.noun.many} have`)} to move.` : undefined;
}

function nearness(within: unknown): string {
  return Number.parseFloat(String(within)) === 0 ? "as good as the best" : `within ${within} of the best`;
}

/** Switches between the least change and a result within the tolerance, where the other could be different. */
function Bound({ session, reading, answer, hasMoves }: AdviceProps & { hasMoves: boolean }): JSX.Element | null {
  const { work } = session;
  const { within } = settingsOf(work, reading);
  const isBounded = work.decision?.isBounded === true;
  const { givesUp } = answer.outcome.result as Chosen;
  if (within === undefined || (isBounded ? !hasMoves : givesUp === 0)) return null;
  const words = isBounded ? "Change less, even if the result is worse" : `Change more, to be ${nearness(within)}`;
  return (
    <button
      type="button"
      onClick={() => session.act(withBound(work, !isBounded), `Asked for a ${isBounded ? "smaller" : "better"} repair`)}
    >
      {words}
    </button>
  );
}

function OnDecision(props: AdviceProps): JSX.Element {
  const { session, answer } = props;
  const { work } = session;
  const { optimal, within } = answer.outcome.result as Chosen;
  const title = work.decision?.title ?? "";
  if (isUnchanged(answer)) {
    return (
      <div class="card good">
        <h1>Your decision: {title}</h1>
        <p>It holds as you chose it. Download it, and save your work in case something changes later.</p>
      </div>
    );
  }
  const upheaval = upheavalOf(props);
  const limit = work.decision?.isBounded && within !== undefined ? ` that stays ${nearness(within)}` : "";
  const least = `That is the least change${optimal ? "" : " found"}${limit}.`;
  const repaired = `${title.replace(/, repaired$/, "")}, repaired`;
  const accept = (): Promise<void> =>
    session.act(withDecision(work, answer.outcome, solutionsOf(answer.outcome)[0], repaired), "Accepted the repair");
  return (
    <div class="card warning">
      <h1>Your decision, repaired</h1>
      <p>{upheaval ? `${upheaval} ${least}` : "Nobody else has to move."}</p>
      <div class="row">
        <button type="button" class="choice" onClick={accept}>
          Accept this as the decision
        </button>
        <Bound {...props} hasMoves={upheaval !== undefined} />
      </div>
    </div>
  );
}

export function Advice({ session, reading }: ReadProps): JSX.Element | null {
  const { answer, shown, task } = session;
  if (answer) {
    const Part = isDecided(answer.outcome) ? OnDecision : OnAlternatives;
    return (
      <>
        {answer.isInterim && (
          <p class="card warning">
            {answer.effort === 0
              ? "This is the best answer, and there are no alternatives yet."
              : "This is the best found so far."}{" "}
            {task ? "The search goes on, and Stop keeps what is here." : "Press Run to search to the end."}
          </p>
        )}
        <Part session={session} reading={reading} answer={answer} />
      </>
    );
  }
  if (!shown) return <p class="card quiet">{task ? "Searching…" : "There is no result yet."}</p>;
  const isRefused = session.notice !== undefined && "failure" in session.notice;
  const next = task || session.isReading ? "A new one is on its way." : "Press Run for a new one.";
  return (
    <p class="card warning out-of-date">
      <b>Out of date.</b> This result is from before your last change. {!isRefused && next}
    </p>
  );
}
