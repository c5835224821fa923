import { figure } from "@div/core";
import { headline, keyFacts } from "../content/headline.js";
import type { Scene, Series, SubjectOf } from "../content/scene.js";
import { dotSource, dotText, type Point } from "../draw/graphviz.js";
import { rounded } from "../draw/markup.js";
import { BEST, FAINT, INK, MUTED, markText, PAPER } from "../draw/palette.js";
import { shorten } from "../draw/text.js";
import { type Link, networkOf, type Site } from "./model.js";
import { place } from "./positions.js";

function numbers(cuts: readonly Series[]): string {
  const names = cuts.map(({ index }) => markText(index));
  const best = cuts[0]?.index === BEST.index ? names.splice(0, 1) : [];
  const numbered = names.length > 0 ? [`${names.length === 1 ? "cut" : "cuts"} ${names.join(", ")}`] : [];
  return [...best, ...numbered].join(", ");
}

function colours(cuts: readonly Series[]): string {
  return `"${cuts.map(({ colour }) => colour.fill).join(":")}"`;
}

function siteAttributes({ name, role, cuts, partial, inOtherCut }: Site, point?: Point): string[] {
  const attributes = role ? ["shape=box", "penwidth=3"] : partial ? ["style=dashed"] : [];
  if (inOtherCut) attributes.push("penwidth=3");
  if (point) attributes.push(`pos="${rounded(1.5 * point.x)},${rounded(-1.5 * point.y)}!"`);
  if (cuts.length === 0) return [`label=${dotText(shorten(name, 60), ...(role ? [`(${role})`] : []))}`, ...attributes];
  const fill = cuts.length > 1 ? "wedged" : "filled";
  const paint = [`style=${fill}`, `fillcolor=${colours(cuts)}`, `fontcolor="${cuts[0].colour.ink}"`];
  return [`label=${dotText(shorten(name, 60), numbers(cuts))}`, ...attributes, ...paint];
}

function linkAttributes({ cuts, oneWay, length, capacity, inOtherCut, isRest }: Link, directed: boolean): string[] {
  const attributes = directed && !oneWay ? ["dir=none"] : [];
  if (capacity !== undefined) attributes.push(`capacity="${capacity === Infinity ? "inf" : capacity}"`);
  if (isRest) return [...attributes, "style=dashed", `color="${MUTED}"`, "penwidth=8", 'label="rest of the network"'];
  if (length > 1) return [...attributes, "style=dotted", `color="${MUTED}"`, `label="${figure(length)} edges"`];
  if (inOtherCut) attributes.push("style=dashed", `color="${INK}"`, "penwidth=3");
  if (cuts.length > 0) attributes.push(`color=${colours(cuts)}`, "penwidth=3", `label="${numbers(cuts)}"`);
  return attributes;
}

/** The cuts on their network as Graphviz source. With coordinates, it asks for `neato` and pins the vertices. */
export async function networkDot(scene: Scene, subject: SubjectOf<"cuts">, title = headline(scene)): Promise<string> {
  const network = networkOf(scene, subject);
  const { sites, links, directed, legend, captions } = network;
  const placement = sites.some(({ given }) => given) ? await place(network) : undefined;
  const heading = [
    title,
    keyFacts(scene),
    ...legend.map(({ text }) => text),
    ...captions,
    ...(placement?.captions(true) ?? []),
  ];
  const layout = placement ? "layout=neato, inputscale=72" : "rankdir=LR";
  const arrow = directed ? "->" : "--";
  const statements = [
    `graph [label=${dotText(...heading)}, labelloc=t, fontname=Helvetica, bgcolor="${PAPER}", ${layout}]`,
    `node [fontname=Helvetica, fontsize=10, width=0.2, height=0.2, margin=0.02, color="${INK}"]`,
    `edge [fontname=Helvetica, fontsize=10, color="${FAINT}"]`,
    ...sites.map((site, at) => `n${at} [${siteAttributes(site, placement?.points[at]).join(", ")}]`),
    ...links.map((link) => `n${link.from} ${arrow} n${link.to} [${linkAttributes(link, directed).join(", ")}]`),
  ];
  return dotSource(directed ? "digraph cuts" : "graph cuts", statements);
}
