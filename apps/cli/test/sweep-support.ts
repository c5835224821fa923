import { vi } from "vitest";
import { file, paths } from "./support.js";

export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 });

/** A sweep of these values of k. A row with 10000 takes minutes by an exact method, which no time limit ends by itself. */
export function slowSweep(...ks) {
  const each = file(
    `k,file\n${ks.map((k) => `${k},${file(k < 10_000 ? paths(2, 9) : paths(3000, 30))}`).join("\n")}\n`,
    "rows.csv",
  );
  return ["diverse", "cuts", "--each", each, "--curve", "--summary", "--json"];
}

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
