import { describe, expect, it } from "vitest";
import { edges, failure, notes, read } from "./read.js";

describe("DOT", () => {
  it.each([
    ["digraph { a -> b -> c [capacity=2] }", "a>b:2 b>c:2"],
    ['/* x */ // y\n# 1 "z"\nGRAPH "my graph" { a--b; -1.5 -- .5 }', "a-b -1.5-.5"],
    ["digraph { {a b} -> {c; d} }", "a>c a>d b>c b>d"],
    ["digraph { a, b -> c }", "a>c b>c"],
    ["digraph { a -> { b -> c } }", "b>c a>b a>c"],
    ["digraph { subgraph s { a {b a} } x -> subgraph s { c } }", "x>a x>b x>c"],
    ["digraph { a:p:n -> b:sw; nodes -> edge1 }", "a>b nodes>edge1"],
    ['digraph { "a" + "b" -> "c\\"d" -> "e\\\nf" -> "node" -> <<i>g</i>> }', 'ab>c"d c"d>ef ef>node node><i>g</i>'],
    ['digraph { "a\\\\" -> é }', "a\\\\>é"],
    [
      "digraph { a->b; edge [weight=2]; { edge [weight=3] b->c } c->d [x=1][weight=4]; d->e }",
      "a>b:1 b>c:3 c>d:4 d>e:2",
    ],
    ["digraph { subgraph s { edge [weight=2] } a->b; subgraph s { b->c } }", "a>b:1 b>c:2"],
    ['digraph { edge [weight=2] a->b [weight=""] b->c }', "a>b:1 b>c:2"],
    ["graph { a--b; b--a }", "a-b b-a"],
    ["strict graph { a--b [weight=2]; b--c; b--a [weight=3]; edge [weight=9]; c--b }", "a-b:3 b-c:1"],
    ["strict digraph { a->b; b->a; a->b }", "a>b b>a"],
  ])("reads %j", async (text, expected) => {
    expect(await edges(text)).toBe(expected);
  });

  it("gives a node the defaults in force where it first appears", async () => {
    const text = "digraph { a; node [capacity=2]; a -> b; { node [capacity=3] c; b } d; c [capacity=5] }";
    expect((await read(text, { vertex: true })).instance.vertexCapacities).toEqual(Float64Array.of(1, 2, 5, 2));
  });

  it("reads labels, positions and the outer graph's terminals", async () => {
    const text = `digraph { source=a; graph [sink="B c"]; node [label="\\N"]; { source=b }
      a [pos="1,2!"]; b [label=<<b>B</b> c>]; c [label="x\\ny"] }`;
    expect((await read(text)).instance).toMatchObject({
      source: "a",
      sink: "b",
      labels: [undefined, "B c", "x y"],
      y: Float64Array.of(2, Number.NaN, Number.NaN),
    });
  });

  it("notes numeric labels and arrowheads, which it does not follow", async () => {
    const text = 'digraph { a -> b [label="5", dir=both] }';
    expect(await notes(text)).toMatch(/"dir".*\n.*`capacity: "label"`/);
    expect(await edges(text, { capacity: "label" })).toBe("a>b:5");
  });

  it.each([
    ["digraph {\na -- b }", /line 2: the edges of a digraph are written "->"/],
    ["digraph {\na -> b", /line 2: .*got the end of the file/],
    ["digraph { a -> 2b }", /"2b" must be in quotes/],
    ['digraph { "x\ny" -> b\n[capacity=-1] }', /line 3: .*negative/],
    ['digraph {\n"a -> b }', /line 2: a quote is never closed/],
    ["digraph { a /* b }", /a comment is never closed/],
    ["digraph { a } digraph { b }", /its one graph/],
  ])("refuses %j", async (text, message) => {
    expect(await failure(text)).toMatch(message);
  });

  it("refuses deep nesting and huge products", async () => {
    const side = `{${Array.from({ length: 4000 }, (_, i) => i).join(" ")}}`;
    expect(await failure(`digraph ${"{".repeat(100_000)}`)).toMatch(/^limit: .*nesting/);
    expect(await failure(`digraph { ${side} -> ${side} }`)).toMatch(/^limit: .*subgraphs: 16,000,000/);
  });
});
