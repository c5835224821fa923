import type { Format } from "@div/runner";
import type { JSX } from "preact";
import type { Answer } from "../../protocol.js";
import { failureIn } from "../client.js";
import { baseName, download } from "../transfer.js";
import type { Props } from "./props.js";

const FORMATS: readonly (readonly [format: Format, title: string])[] = [
  ["xlsx", "Excel workbook"],
  ["geojson", "GeoJSON"],
  ["html", "Report"],
  ["csv", "CSV"],
  ["json", "JSON"],
];

function Command({ session, answer: { command } }: Props & { answer: Answer }): JSX.Element {
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(command.line);
      session.say("Copied the command");
    } catch {
      session.say("The browser did not let the page copy, so select the command and copy it yourself");
    }
  };
  return (
    <details>
      <summary>The same from a terminal</summary>
      <textarea class="command" aria-label="The command" readOnly rows={4} value={command.line} />
      <button type="button" onClick={copy}>
        Copy the command
      </button>
      <p class="quiet">Run it in a folder that has these files:</p>
      <div class="row">
        {command.files.map(({ name, bytes }) => (
          <button key={name} type="button" aria-label={`Download ${name}`} onClick={() => download(name, bytes)}>
            ↓ {name}
          </button>
        ))}
      </div>
    </details>
  );
}

/** Only a result that fits the settings can be taken away. */
export function Downloads({ session }: Props): JSX.Element {
  const { answer, reading, work } = session;
  const take = async (from: Answer, format: Format): Promise<void> => {
    const name = `${baseName(session)}-${work.step}.${format}`;
    try {
      session.say(`Writing ${name}`);
      const { blob, notes } = await session.write(from, format);
      download(name, blob);
      if (notes.length > 0) session.tell({ remarks: notes });
      session.say(`Downloaded ${name}`);
    } catch (error) {
      session.said = "";
      session.tell({ failure: failureIn(error), title: `${name} could not be written` });
    }
  };
  return (
    <section class="card" aria-label="Download">
      <h2>Download {work.step === "decision" ? "the decision" : "these alternatives"}</h2>
      <div class="row">
        {FORMATS.filter(([format]) => format !== "geojson" || reading?.places?.hasPositions).map(([format, title]) => (
          <button key={format} type="button" disabled={!answer} onClick={() => answer && take(answer, format)}>
            {title}
          </button>
        ))}
      </div>
      {answer && <Command session={session} answer={answer} />}
    </section>
  );
}
