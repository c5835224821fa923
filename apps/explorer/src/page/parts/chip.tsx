import type { JSX } from "preact";

/** Something that the person has asked for, with a button that takes it back. */
export function Chip({ text, onRemove }: { text: string; onRemove(): void }): JSX.Element {
  return (
    <li class="chip">
      {text}
      <button type="button" class="bare" aria-label={`Take back: ${text}`} onClick={onRemove}>
        ✕
      </button>
    </li>
  );
}
