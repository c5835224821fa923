import { figure } from "@div/core";
import { folded } from "@div/views";
import type { JSX } from "preact";
import { useId, useMemo, useState } from "preact/hooks";

const MOST_MATCHES = 8;

interface SearchProps {
  readonly label: string;
  readonly names: readonly string[];
  /** Gets the position of the name. */
  onPick(position: number): void;
}

/** The positions of the names that hold the text: the very name first, then those that start with it. */
function matchesOf(names: readonly string[], wanted: string): number[] {
  const groups: number[][] = [[], [], []];
  for (const [at, name] of names.entries()) {
    if (name.includes(wanted)) groups[name === wanted ? 0 : name.startsWith(wanted) ? 1 : 2].push(at);
  }
  return groups.flat();
}

/** Picks one of many names by a part of it. Enter takes the first match. */
export function Search({ label, names, onPick }: SearchProps): JSX.Element {
  const id = useId();
  const [text, setText] = useState("");
  const all = useMemo(() => names.map(folded), [names]);
  const wanted = folded(text.trim());
  const matches = useMemo(() => (wanted === "" ? [] : matchesOf(all, wanted)), [all, wanted]);
  const pick = (position: number): void => {
    setText("");
    document.getElementById(id)?.focus();
    onPick(position);
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    if (matches.length > 0) pick(matches[0]);
  };
  const rest = matches.length - MOST_MATCHES;
  return (
    <form class="field" onSubmit={submit}>
      <label for={id}>{label}</label>
      <input
        id={id}
        type="search"
        autocomplete="off"
        placeholder={`Search, such as ${names[0]}`}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <div class="row" aria-live="polite">
        {matches.slice(0, MOST_MATCHES).map((position) => (
          <button key={position} type="button" onClick={() => pick(position)}>
            {names[position]}
          </button>
        ))}
        {rest > 0 && <small class="quiet">and {figure(rest)} more</small>}
        {wanted !== "" && matches.length === 0 && <small class="quiet">No name has that in it.</small>}
      </div>
    </form>
  );
}
