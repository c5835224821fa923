import { styles } from "@div/views";
import { render } from "preact";
import { App } from "./parts/app.js";
import { Session } from "./session.js";
import { takeFiles } from "./transfer.js";

const session = new Session();
const root = document.getElementById("explorer") as HTMLElement;

function hasFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes("Files") === true;
}

function showDropping(isDropping: boolean): void {
  document.body.classList.toggle("dropping", isDropping);
}

addEventListener("dragover", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  showDropping(true);
});
addEventListener("dragleave", (event) => showDropping(event.relatedTarget !== null && hasFiles(event)));
addEventListener("drop", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  showDropping(false);
  takeFiles(session, [...(event.dataTransfer?.files ?? [])]);
});

addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey)) return;
  const focused = document.activeElement;
  const isTyping = focused instanceof HTMLInputElement && ["text", "search", "number"].includes(focused.type);
  const { undoable, redoable } = session.history;
  if (event.key.toLowerCase() === "z" && !isTyping && (event.shiftKey ? redoable : undoable)) {
    event.preventDefault();
    session.move(event.shiftKey ? 1 : -1);
  }
  if (event.key === "Enter" && session.work.files.length > 0) {
    // What is being typed counts too.
    if (isTyping) focused.dispatchEvent(new Event("change"));
    session.run();
  }
});

// Nothing is stored in the browser, so a decision that was not saved would go with the tab.
addEventListener("beforeunload", (event) => {
  const { decision } = session.work;
  if (decision && decision !== session.saved.decision) event.preventDefault();
});

document.head.append(Object.assign(document.createElement("style"), { textContent: styles }));
render(<App session={session} />, root);
