// The parts of the views touch no DOM, so that a report can be written from them without a browser.
import { type ComponentChild, type ComponentChildren, h } from "preact";
import { legible } from "../model/text.js";

export type Child = ComponentChildren;
export type Part = ComponentChild;

/** As much of a form control's event as the views read. */
export interface Changed {
  readonly currentTarget: { readonly value: string };
}

function plain(child: Child): Child {
  if (Array.isArray(child)) return child.map(plain);
  return typeof child === "string" ? legible(child) : child;
}

/** An element, named as in CSS: `td.number`. Its text and its labels stay text, with control characters spelled out. */
export function el(selector: string, attributes: Record<string, unknown> | null, ...children: Child[]): Part {
  const [name, ...classes] = selector.split(".");
  const own: Record<string, unknown> = { ...attributes };
  for (const key of ["title", "aria-label", "alt", "placeholder"]) own[key] &&= plain(own[key] as string);
  own.class = [...classes, own.class].filter(Boolean).join(" ") || undefined;
  return h(name, own, ...children.map(plain));
}

export function button(text: Child, onClick: () => void, attributes: Record<string, unknown> = {}): Part {
  return el("button", { type: "button", onClick, ...attributes }, text);
}

/** A labelled menu whose value is the position of a choice. */
export function menu(label: string, choices: readonly string[], chosen: number, choose: (at: number) => void): Part {
  const onChange = (event: Changed): void => choose(Number(event.currentTarget.value));
  const options = choices.map((text, at) => el("option", { value: at }, text));
  return el(
    "label.dv-menu",
    null,
    el("span", null, label),
    el("select", { "aria-label": label, value: chosen, onChange }, options),
  );
}

/** Buttons of which one is pressed. */
export function switcher<T extends string>(
  label: string,
  choices: readonly T[],
  chosen: T,
  choose: (one: T) => void,
): Part {
  const buttons = choices.map((one) => button(one, () => choose(one), { "aria-pressed": one === chosen }));
  return el("div.dv-switcher", { role: "group", "aria-label": label }, buttons);
}

/** A key from one end of a scale of colours to the other. */
export function ramp(low: string, high: string, colours: readonly string[]): Part {
  const style = { background: `linear-gradient(to right, ${colours.join()})` };
  return el("p.dv-keys", null, el("span", null, low, el("i.dv-ramp", { style }), high));
}
