import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Advice, Longer } from "./advice.js";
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
  const after = useRef<HTMLDivElement>(null);
  return (
    <div class="result">
      <div class="side">
        <div class="before">
          {isDecision && <LateChange session={session} reading={reading} />}
          <Settings session={session} reading={reading} />
          {shown && (
            <button type="button" class="onward" onClick={() => after.current?.focus()}>
              {isDecision ? "Download" : "Choose or download"} ↓
            </button>
          )}
        </div>
        <div class="after" ref={after} tabIndex={-1}>
          {shown && !isDecision && "like" in reading.specs && <Choose session={session} shown={shown} />}
          {shown && <Downloads session={session} />}
        </div>
      </div>
      <div class="answer">
        <div class="advice">
          <Advice session={session} reading={reading} />
        </div>
        {shown && (
          <section class={answer ? "shown" : "shown stale"} aria-label={answer ? "Result" : "Result, out of date"}>
            <Views session={session} shown={shown} />
          </section>
        )}
        {answer && <Longer session={session} reading={reading} answer={answer} />}
      </div>
    </div>
  );
}
