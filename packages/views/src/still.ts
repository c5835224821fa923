// What a report takes from the views. None of it needs a browser.
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import type { View } from "./model/view.js";
import { Page } from "./parts/page.js";

export { legible, ordinal } from "./model/text.js";
export type * from "./model/view.js";
export { PAGE_STYLES, styles } from "./styles.js";

/** The views as HTML that can be read without scripts. */
export function stillMarkup(view: View): string {
  return renderToString(h(Page, { view, actions: {}, isLive: false, heading: "h1" }));
}
