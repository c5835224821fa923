import type { JSX } from "preact";
import { Advice } from "./advice.js";
import { Choose } from "./choose.js";
import { Downloads } from "./downloads.js";
import { LateChange } from "./late-change.js";
import type { ReadProps } from "./props.js";
import { Settings } from "./settings.js";
import { Views } from "./views.js";

/** The alternatives or the decision, between the question and what can be done next. */
export function ResultStep({ session, reading }: ReadProps): JSX.Element {
  const { work, shown, answer } = session;
  const isDecision = work.step === "decision";
  return (
    <div class="result">
      <div class="side">
        <div class="before">
          {isDecision && <LateChange session={session} reading={reading} />}
          <Settings session={session} reading={reading} />
        </div>
        <div class="after">
          {shown && !isDecision && "like" in reading.specs && <Choose session={session} shown={shown} />}
          {shown && <Downloads session={session} />}
        </div>
      </div>
      <div class="answer">
        <Advice session={session} reading={reading} />
        {shown && (
          <section class={answer ? "shown" : "shown stale"} aria-label={answer ? "Result" : "Result, out of date"}>
            <Views session={session} shown={shown} />
          </section>
        )}
      </div>
    </div>
  );
}
