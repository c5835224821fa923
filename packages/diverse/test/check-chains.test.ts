import { type ChainProblem, chainLattice } from "@div/lattice";
import { bestDiversity, diversityOf } from "@div/testing";
import { describe, expect, it } from "vitest";
import { checkChainSolutions, diverseSolutions } from "../src/index.js";

const problem: ChainProblem = {
  chains: [
    { name: "cpu", elements: ["small", "large"], values: [0.2, 0.8] },
    { name: "psu", elements: [300, 600, 900], values: [0.3, 0.6, 0.9] },
  ],
  implications: [{ if: ["cpu", "large"], then: ["psu", 600] }],
};
const saved = (...picks: string[]) => picks.map((text) => ({ elements: text.split(" ") }));
const reasons = (picks: string[], options = {}) =>
  checkChainSolutions(problem, saved(...picks), options).verdicts.map(({ reason }) => reason);

describe("checkChainSolutions", () => {
  it.each(["sum", "cov", "abs"] as const)("sets %s beside the brute-force optimum", (measure) => {
    const all = saved("small 300", "small 600", "small 900", "large 600", "large 900");
    const tenths = all.map(({ elements: [cpu, psu] }) => [
      { key: cpu, value: cpu === "small" ? 2 : 8 },
      { key: psu, value: Number(psu) / 100 },
    ]);
    const scale = measure === "abs" ? 10 : 1;
    expect(checkChainSolutions(problem, all.slice(0, 3), { measure })).toMatchObject({
      feasible: true,
      diversity: diversityOf(tenths.slice(0, 3), measure) / scale,
      optimum: bestDiversity(tenths, 3, measure).diversity / scale,
      optimal: false,
    });
    const { solutions } = diverseSolutions(chainLattice(problem), { measure });
    expect(checkChainSolutions(problem, solutions, { measure }).optimal).toBe(true);
  });

  it("names the broken implication or the stray element", () => {
    expect(reasons(["large 600", "large 300", "larg 600", "small"])).toEqual([
      undefined,
      'implications[0] is broken: "cpu" at or past "large" needs "psu" at or past "600", but it is at "300"',
      'chain "cpu" has no element "larg"; did you mean "large"?',
      "expected 2 elements, one of each chain, got 1",
    ]);
  });

  it("holds solutions to require and forbid", () => {
    expect(reasons(["small 300", "large 600", "small 900"], { require: "cpu,small", forbid: ["psu,900"] })).toEqual([
      undefined,
      'it lacks the required "cpu,small"',
      'it holds the forbidden "psu,900"',
    ]);
  });

  it("rejects solutions of the wrong shape", () => {
    expect(() => checkChainSolutions(problem, [{ prices: [1] }])).toThrow(/solutions\[0\].elements: expected a list/);
    expect(() => checkChainSolutions(problem, [{ elements: ["small", null] }])).toThrow(
      /elements\[1\]: expected a name/,
    );
  });
});
