import type { JSX } from "preact";
import { withWithdrawn } from "../../work/edits.js";
import { FileButton } from "./file-button.js";
import type { ReadProps } from "./props.js";
import { Search } from "./search.js";

export function LateChange({ session, reading: { people } }: ReadProps): JSX.Element {
  const { work } = session;
  const withdraw = (person: string): Promise<void> => session.act(withWithdrawn(work, person), `Withdrew ${person}`);
  return (
    <section class="card" aria-label="A late change">
      <h2>Has something changed?</h2>
      <p class="quiet">Your decision is repaired with as few changes as possible.</p>
      {people?.canWithdraw && (
        <Search label="Who has withdrawn?" names={people.names} onPick={(at) => withdraw(people.names[at])} />
      )}
      <div class="row">
        {work.files.map(({ name }) => (
          <FileButton key={name} session={session} replacing={name}>
            Replace {name}
          </FileButton>
        ))}
      </div>
    </section>
  );
}
