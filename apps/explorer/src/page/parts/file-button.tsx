import type { ComponentChildren, JSX } from "preact";
import { takeFiles } from "../transfer.js";
import type { Props } from "./props.js";

interface FileButtonProps extends Props {
  readonly children: ComponentChildren;
  /** Its name for a screen reader, where the text is not enough. */
  readonly label?: string;
  /** The file whose place the chosen one takes. */
  readonly replacing?: string;
  readonly isPrimary?: boolean;
}

/** Opens the system's file chooser. */
export function FileButton({ session, children, label, replacing, isPrimary }: FileButtonProps): JSX.Element {
  const take = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    takeFiles(session, [...(input.files ?? [])], replacing);
    // Otherwise choosing the same file again, once it has been edited, would be no change.
    input.value = "";
  };
  return (
    <label class={isPrimary ? "button primary" : "button"}>
      {children}
      <input class="unseen" type="file" aria-label={label} multiple={replacing === undefined} onChange={take} />
    </label>
  );
}
