import { diverseSolutions } from "@div/diverse";
import { chainLattice, explainSolutions } from "@div/lattice";
import { diversePrices } from "@div/market";
import { explainMinCuts } from "@div/mincut";
import { renderReport, type Subject } from "@div/report";
import { diverseStableMatchings, explainStableMatchings } from "@div/stable-matching";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cutSubject, elementsOf, pageElements, readDot, textsOf } from "./support.js";

// Each name, and how it must read where that differs.
const NAMES = [
  ["</svg><script>"],
  ["</script><i>"],
  ['"><b onclick="x">'],
  ["<<b>bold</b>>"],
  ["&amp; &#60; &x;"],
  ["]]> <!--"],
  ["\\N \\G \\l \\"],
  ['"]; a -> b ["'],
  ["__proto__"],
  ["東京 🚆"],
  ["a\0\x1b\n", "a\\u0000\\u001b\\u000a"],
  ["\ud800\uffff\u202e", "\\ud800\\uffff\\u202e"],
].map(([name, shown = name]) => ({ name, shown }));

function subjectsWith(name: string): Subject[] {
  const path = [
    ["s!", name],
    [name, "t!"],
  ].map(([source, target]) => ({ source, target }));
  const cuts = cutSubject({ source: "s!", sink: "t!", edges: path }, { k: 2 });
  const lists = (first: string[], second: string[]) =>
    Object.fromEntries([
      [name, first],
      ["z!", second],
    ]);
  const preferences = { left: lists([name, "z!"], ["z!", name]), right: lists(["z!", name], [name, "z!"]) };
  const chains = { chains: [{ name, elements: [name, "z!"] }] };
  const lattice = chainLattice(chains);
  return [
    { ...cuts, explanation: explainMinCuts(cuts.graph) },
    {
      problem: "matchings",
      result: diverseStableMatchings(preferences),
      explanation: explainStableMatchings(preferences),
    },
    { problem: "prices", result: diversePrices({ bidders: [name], items: [name], valuations: [[3]] }) },
    { problem: "solutions", chains, result: diverseSolutions(lattice), explanation: explainSolutions(lattice) },
  ];
}

async function structureOf(name: string): Promise<Set<string>> {
  const pages = await Promise.all(subjectsWith(name).map((subject) => renderReport(subject, "html", { title: name })));
  const elements = pages.flatMap(pageElements);
  return new Set(elements.flatMap((element) => [element.name, ...Object.keys(element.attributes)]));
}

describe.each(NAMES)("the name $shown", ({ name, shown }) => {
  it("reads as given in SVG", async () => {
    for (const subject of subjectsWith(name)) expect(textsOf(await renderReport(subject, "svg"))).toContain(shown);
  });

  it("adds no element or attribute to HTML", async () => {
    expect(await structureOf(name)).toEqual(await structureOf("plain"));
  });

  it("reads as given when Graphviz draws the DOT", async () => {
    const [cuts, , , chains] = subjectsWith(name);
    const network = await readDot(await renderReport(cuts, "dot", { title: name }));
    expect(network.nodes.map(([first]) => first).sort()).toEqual(["s!", "t!", shown].sort());
    expect(network.heading[0]).toBe(shown);
    const poset = await readDot(await renderReport(chains, "dot", { picture: "poset" }));
    expect(poset.nodes).toEqual([["Step 1", `out: ${shown}: ${shown}`, `in: ${shown}: z!`]]);
  });
});

it("writes well-formed SVG of bounded width for any name", () => {
  const unit = fc.nat(0xffff).map((code) => String.fromCharCode(code));
  return fc.assert(
    fc.asyncProperty(fc.string({ unit, minLength: 3, maxLength: 2000, size: "max" }), async (name) => {
      for (const subject of subjectsWith(name)) {
        expect(+elementsOf(await renderReport(subject, "svg"))[0].attributes.width).toBeLessThan(2500);
      }
    }),
    { numRuns: 15 },
  );
});
