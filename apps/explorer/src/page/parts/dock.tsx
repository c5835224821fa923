// The bar that is always in view: what is going on, Undo, and Run or Stop. Notices open above it.
import { rough } from "@div/core";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Session } from "../session.js";
import { NoticeCard } from "./notice.js";
import type { Props } from "./props.js";

function statusOf(session: Session): string {
  const { task, work, answer, shown, reading, said, missing } = session;
  if (session.isReading) return "Reading your files…";
  if (task) return answer?.isInterim && task.key ? "Still searching. This is the best so far." : `${task.title}…`;
  const lead = said && `${said}. `;
  if (work.files.length === 0) return lead;
  if (!reading?.problem || reading.failure) return `${lead}The files need your help.`;
  if (missing.length > 0) return `${lead}Pick the two sides to keep apart.`;
  if (work.step === "files") return `${lead}Ready to run.`;
  if (answer) return `${lead}${answer.isInterim ? "This is the best found so far." : "Up to date."}`;
  return `${lead}${shown ? "The result is out of date." : "There is no result yet."}`;
}

/** How long a task has taken, and the figure of the best that it has found. */
function Clock({ task: { startedAt, progress } }: { task: NonNullable<Session["task"]> }): JSX.Element {
  const [now, setNow] = useState(startedAt);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.floor((now - startedAt) / 1000);
  const score = progress?.best === undefined ? "" : `, score ${rough(progress.best)}`;
  return <small class="quiet">{seconds > 0 && ` ${seconds} s${progress ? `, ${progress.stage}` : ""}${score}`}</small>;
}

export function Dock({ session }: Props): JSX.Element {
  const { task, history, work, notice } = session;
  const { undoable, redoable } = history;

  // The page leaves room for the dock, so that it hides neither the last row nor the control in focus.
  const dock = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    document.documentElement.style.setProperty("--dock", `${dock.current?.offsetHeight}px`);
  });

  return (
    <footer class="dock" ref={dock}>
      <div aria-live="polite">{notice && <NoticeCard session={session} notice={notice} />}</div>
      <div class="bar" hidden={!undoable && !redoable}>
        {(task || session.isReading) && <progress aria-label="Working" />}
        <p>
          <span role="status">{statusOf(session)}</span>
          {task && <Clock task={task} />}
        </p>
        {redoable && (
          <button type="button" title={redoable} onClick={() => session.move(1)}>
            Redo
          </button>
        )}
        <button type="button" title={undoable} disabled={!undoable} onClick={() => session.move(-1)}>
          Undo
        </button>
        {work.files.length > 0 && (
          <button type="button" class="primary run" onClick={() => (task ? session.stop() : session.run())}>
            {task ? "Stop" : "Run"}
          </button>
        )}
      </div>
    </footer>
  );
}
