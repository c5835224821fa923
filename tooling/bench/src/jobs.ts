import { existsSync, renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { seededRandom } from "@div/core";
import { type Draw, GRAPHS } from "./graphs.js";
import { PREFERENCES, VALUATIONS } from "./markets.js";

/** One run of `div diverse`. */
export interface Job {
  readonly family: string;
  readonly size: number;
  readonly k: number;
  readonly summary?: boolean;
  /** A file of the user's, in place of a generated instance. */
  readonly file?: string;
  /** The most that div's time may be, as a multiple of the baseline's. */
  readonly target?: number;
  /** What to compare with: the problem's usual peer, HiGHS, a bare Node process, or div itself at another k. */
  readonly against?: "peer" | "highs" | "node" | { readonly k: number };
}

const peer = (family: string, size: number, k: number, target?: number): Job => ({
  family,
  size,
  k,
  target,
  against: "peer",
});
const tenfold = (family: string, size: number, k = 10, factor = 10): Job[] =>
  [size, size * factor].map((n) => ({ family, size: n, k }));

/** The jobs of each suite. */
export const SUITES: Readonly<Record<string, readonly Job[]>> = {
  targets: [
    peer("braid", 1e6, 10, 0.05),
    peer("mesh", 1e6, 10, 0.1),
    peer("streets", 1e6, 10, 0.06),
    peer("braid", 1e5, 100, 0.07),
    { ...peer("pit", 5e6, 10, 0.18), summary: true },
    { family: "braid", size: 1e5, k: 1000, summary: true, target: 3, against: { k: 100 } },
    peer("uniform", 2000, 10, 1.2),
    peer("schools", 1e5, 10, 3),
    peer("supervised", 1e5, 10),
    peer("doubling", 512, 10, 2.2),
    peer("auction", 2000, 2, 0.6),
    { family: "mesh", size: 100, k: 3, target: 2, against: "node" },
  ],
  growth: [
    ...["braid", "mesh", "streets"].flatMap((family) => tenfold(family, 1e6)),
    ...tenfold("schools", 1e5),
    // These have size² entries, so ten times the entries is about three times the agents.
    ...tenfold("uniform", 2000, 10, 2.5),
    ...tenfold("doubling", 512, 10, 4),
    ...tenfold("auction", 2000, 2, 3.16),
    ...["braid", "mesh", "streets"].flatMap((family) =>
      [10, 100, 1000].map((k) => ({ family, size: 1e5, k, summary: true })),
    ),
  ],
  shapes: [
    ...["path", "star", "bipartite", "wide-braid", "wide-streets"].map((family) => peer(family, 3e5, 10)),
    peer("identical", 2000, 10),
    peer("all-equal", 2000, 2),
  ],
  highs: ["braid", "mesh", "streets"].map((family) => ({ family, size: 1000, k: 5, against: "highs" })),
};

const KINDS = [
  { problem: "cuts", extension: "max", families: GRAPHS },
  { problem: "matchings", extension: "json", families: PREFERENCES },
  { problem: "prices", extension: "csv", families: VALUATIONS },
] as const;

/** The usual job on a file of the user's, against the usual peer. */
export function jobOnFile(file: string): Job {
  return { ...peer(basename(file), 0, 10), file, summary: true };
}

/** An instance on disk. */
export interface Instance {
  readonly problem: (typeof KINDS)[number]["problem"];
  readonly file: string;
}

/** The job's instance, as `FAMILY-SIZE-SEED.EXTENSION` in `folder`. */
export function instanceOf({ family, size, file: given }: Job, seed: number, folder: string): Instance {
  const kind = KINDS.find(({ families, extension }) => (given ? given.endsWith(`.${extension}`) : family in families));
  if (!kind) throw new Error(`${family} is no family, and no .max network, .json preferences or .csv market`);
  if (given) return { problem: kind.problem, file: given };
  const name = `${family}-${size}-${seed}.${kind.extension}`;
  return { problem: kind.problem, file: generated(name, folder, seed, (draw) => kind.families[family](size, draw)) };
}

export function drawFrom(seed: number): Draw {
  const random = seededRandom(seed);
  return (count) => Math.floor(random() * count);
}

/** The path of a generated file. One that is already there is used as it is. */
export function generated(name: string, folder: string, seed: number, make: (draw: Draw) => string): string {
  const file = join(folder, name);
  if (existsSync(file)) return file;
  writeFileSync(`${file}.part`, make(drawFrom(seed)));
  renameSync(`${file}.part`, file);
  return file;
}
