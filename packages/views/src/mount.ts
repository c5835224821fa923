import { type ComponentChild, h, render } from "preact";
import type { View } from "./model/view.js";
import type { Context } from "./parts/context.js";
import { Page } from "./parts/page.js";

export interface Mounted {
  /** Empties the root. */
  destroy(): void;
}

/** Puts a part in place of whatever the root holds. */
export function mount(root: Element, part: ComponentChild): Mounted {
  const host = root.ownerDocument.createElement("div");
  root.replaceChildren(host);
  render(part, host);
  return {
    destroy: (): void => {
      render(null, host);
      host.remove();
    },
  };
}

/** Makes a report respond, from the view that it holds. */
export function startReport(Viewport?: Context["Viewport"]): void {
  const view: View = JSON.parse(document.getElementById("view")?.textContent ?? "");
  mount(
    document.querySelector("main") as Element,
    h(Page, { view, actions: {}, isLive: true, heading: "h1", Viewport }),
  );
}
