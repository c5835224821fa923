import { file, paths } from "./support.js";

/** A sweep that takes a few seconds, so that something can happen to it on the way. */
export function longSweep(rows = 300) {
  const table = Array.from({ length: rows }, (_, row) => `v${row % 50}_1,${2 + (row % 3)}`);
  const each = file(`source,k\n${table.join("\n")}\n`, "rows.csv");
  const network = file({ ...paths(3000, 8), source: undefined });
  return { each, args: ["diverse", "cuts", network, "--each", each, "--summary", "--json"] };
}

/** A sweep whose second row needs far more than the heap of `SMALL_HEAP`. */
export function greedySweep() {
  const each = file(
    `file,k\n${file(paths(2, 2))},2\n${file(paths(2000, 2))},4000\n${file(paths(3, 2))},2\n`,
    "rows.csv",
  );
  return ["diverse", "cuts", "--each", each, "--json"];
}

export const SMALL_HEAP = { NODE_OPTIONS: "--max-old-space-size=96" };
