// The suite for block models: `best closures --slope 45` against `best cuts` on the same pit with its arcs written out.

import type { AssignmentRow } from "./assignments.js";
import { Dimacs, type Draw } from "./graphs.js";
import { drawFrom, generated } from "./jobs.js";
import { measure, type Timing } from "./measure.js";
import { DIV, megabytesOf } from "./run-job.js";

const SIDE = 120;
const LEVELS = 26;

/** The steps that imply a cone of 45° on cubes, up to 8 levels. */
const STEPS = [
  [0, 0, 1],
  ...[1, -1].flatMap((a) => [
    [a, 0, 1],
    [0, a, 1],
    ...[1, -1].flatMap((b) => [
      [2 * a, 2 * b, 3],
      [3 * a, 4 * b, 5],
      [4 * a, 3 * b, 5],
    ]),
  ]),
];

/** Each block as x, y, z and value: air over rolling ground, waste under it, and a few ore bodies. */
function deposit(draw: Draw): number[][] {
  const bodies = Array.from({ length: 12 }, () => [25 + draw(70), 25 + draw(70), 6 + draw(10), 8 + draw(8)]);
  return Array.from({ length: SIDE * SIDE * LEVELS }, (_, block) => {
    const x = block % SIDE;
    const y = Math.floor(block / SIDE) % SIDE;
    const z = Math.floor(block / SIDE / SIDE);
    if (z > 20 + 3 * Math.sin(x / 17) * Math.cos(y / 23)) return [x, y, z, 0];
    const isOre = bodies.some(([a, b, c, radius]) => Math.hypot(x - a, y - b, 3 * (z - c)) < radius);
    return [x, y, z, (isOre ? draw(3000) : 0) - 200 - draw(50)];
  });
}

function network(blocks: readonly number[][]): string {
  const graph = new Dimacs();
  for (const [block, [x, y, z, value]] of blocks.entries()) {
    if (value > 0) graph.arc(1, block + 3, value);
    if (value < 0) graph.arc(block + 3, 2, -value);
    for (const [a, b, c] of STEPS) {
      const isInside = Math.min(x + a, y + b) >= 0 && Math.max(x + a, y + b) < SIDE && z + c < LEVELS;
      if (isInside) graph.arc(block + 3, block + 3 + a + SIDE * (b + SIDE * c), 2e9);
    }
  }
  return graph.text();
}

/** Times both. Throws unless the pit is worth all the ore less the minimum cut. */
export function timeBlocks(seed: number, timing: Timing): AssignmentRow {
  const blocks = deposit(drawFrom(seed));
  const name = `blocks-${LEVELS}-${seed}`;
  const table = generated(`${name}.csv`, timing.folder, seed, () => `x,y,z,value\n${blocks.join("\n")}\n`);
  const arcs = generated(`${name}.max`, timing.folder, seed, () => network(blocks));
  const div = measure([...DIV, "best", "closures", table, "--slope", "45", "--summary", "--json"], timing);
  const cut = measure([...DIV, "best", "cuts", arcs, "--summary", "--json"], timing);
  const worth = blocks.reduce((sum, block) => sum + Math.max(0, block[3]), 0) - (cut.printed.cutValue ?? Number.NaN);
  if (div.printed.best !== worth)
    throw new Error(`${table}: the pit is worth ${div.printed.best}, but its cut gives ${worth}`);
  const baseline = { ...cut, name: "div best cuts" };
  return { title: `blocks ${blocks.length}, best --slope 45`, div, megabytes: megabytesOf(div), baseline, target: 1 };
}
