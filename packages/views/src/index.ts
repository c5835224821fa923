import { h } from "preact";
import { Picker, type Picking } from "./map/picker.js";
import { Viewport } from "./map/viewport.js";
import type { PickerNetwork, View } from "./model/view.js";
import { type Mounted, mount } from "./mount.js";
import type { Actions } from "./parts/context.js";
import { Page, type Place } from "./parts/page.js";

export { folded } from "./model/text.js";
export type { Verb } from "./parts/context.js";
export { styles } from "./styles.js";
export type { Actions, Mounted, PickerNetwork, Picking, View };

const places = new WeakMap<Element, Place & { subject: string }>();

/**
 * Shows a result in `root`. The page must hold {@link styles}, which follow its `color-scheme`.
 * A later result from the same files in the same root opens with the same tab and search.
 */
export function mountViews(root: Element, view: View, actions: Actions = {}): Mounted {
  const subject = JSON.stringify([view.files, view.words]);
  const last = places.get(root);
  const place = last?.subject === subject ? last : { subject };
  places.set(root, place);
  return mount(root, h(Page, { view, actions, place, isLive: true, heading: "h2", Viewport }));
}

/** Shows a network in `root`, to pick vertices on. Mounting the same network again keeps its zoom. */
export function mountPicker(root: Element, network: PickerNetwork, picking: Picking): Mounted {
  return mount(root, h(Picker, { network, ...picking }));
}
