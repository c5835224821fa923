import type { JSX } from "preact";
import { EXAMPLES } from "../../work/examples.js";
import { openExample } from "../transfer.js";
import { FileButton } from "./file-button.js";
import type { Props } from "./props.js";

export function Welcome({ session }: Props): JSX.Element {
  return (
    <div class="sheet welcome">
      <h1>See your real alternatives, then decide</h1>
      <p class="lead">
        div finds the best answer to your question, and others that are about as good but really different.
      </p>
      <section class="drop" aria-label="Your files">
        <h2>Drop your files here</h2>
        <p class="quiet">In any order, together or one by one.</p>
        <FileButton session={session} isPrimary>
          Choose files
        </FileButton>
        <ul>
          <li>
            <b>People and places</b> A form's export of everyone's choices, and a table of how many each place takes
          </li>
          <li>
            <b>A network</b> A table of links or a GeoJSON file, and positions for the map
          </li>
          <li>
            <b>A backlog or a pit</b> Items with values and what each requires, or blocks with x, y and z
          </li>
        </ul>
        <p class="quiet">
          Excel, CSV and many other formats. Your files stay on this computer: nothing is sent anywhere.
        </p>
      </section>
      <h2>Or start from an example</h2>
      <div class="examples">
        {EXAMPLES.map((example) => (
          <button key={example.title} type="button" onClick={() => openExample(session, example)}>
            <b>{example.title}</b> <span class="quiet">{example.about}</span>
          </button>
        ))}
      </div>
    </div>
  );
}
