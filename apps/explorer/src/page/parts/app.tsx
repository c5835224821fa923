import type { JSX } from "preact";
import { useLayoutEffect, useReducer, useRef } from "preact/hooks";
import { NO_WORK, type Step } from "../../work/work.js";
import { save } from "../transfer.js";
import { Dock } from "./dock.js";
import { FileButton } from "./file-button.js";
import { FilesStep } from "./files-step.js";
import type { Props } from "./props.js";
import { ResultStep } from "./result-step.js";
import { Welcome } from "./welcome.js";

const STEP_TITLES: Readonly<Record<Step, string>> = {
  files: "Files",
  alternatives: "Alternatives",
  decision: "Decision",
};

function Steps({ session }: Props): JSX.Element {
  const { work, job } = session;
  const isOpen = { files: true, alternatives: job !== undefined, decision: job !== undefined && work.decision };
  return (
    <nav aria-label="Steps">
      {(Object.keys(STEP_TITLES) as Step[]).map((step, at) => (
        <button
          key={step}
          type="button"
          aria-current={step === work.step ? "step" : undefined}
          disabled={!isOpen[step] && step !== work.step}
          onClick={() => session.act({ ...work, step })}
        >
          <span aria-hidden="true">{at + 1}</span>
          {STEP_TITLES[step]}
        </button>
      ))}
    </nav>
  );
}

export function App({ session }: Props): JSX.Element {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  session.onChange = () => redraw(undefined);
  const { work, reading } = session;
  const hasWork = work.files.length > 0 || work.decision !== undefined;
  const page = hasWork ? work.step : undefined;

  // A new step starts at its top, for the eye and for a screen reader.
  const main = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    if (page) main.current?.focus({ preventScroll: true });
  }, [page]);

  return (
    <>
      <header class="top">
        <b class="brand">div</b>
        {hasWork && <Steps session={session} />}
        <div class="tools">
          {hasWork && (
            <button type="button" onClick={() => session.begin(NO_WORK, "Started again")}>
              New
            </button>
          )}
          <FileButton session={session} label="Open saved work">
            Open
          </FileButton>
          {hasWork && (
            <button type="button" aria-label="Save your work" onClick={() => save(session)}>
              Save
            </button>
          )}
        </div>
      </header>
      <main ref={main} tabIndex={-1} aria-label={page ? STEP_TITLES[page] : "Start"} aria-busy={session.isReading}>
        {!page && <Welcome session={session} />}
        {page === "files" && <FilesStep session={session} />}
        {page && page !== "files" && reading && <ResultStep session={session} reading={reading} />}
      </main>
      <Dock session={session} />
    </>
  );
}
