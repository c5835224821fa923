import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { succeeds } from "./measure.js";

/** The start of the command that runs each peer. A missing peer has none. */
export type Peers = Partial<Record<"lemon" | "flows" | "boost" | "scipy" | "highs", string[]>>;

/** A path in the benchmark's package. */
export const own = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Runs one of the benchmark's own TypeScript programs, with the loader of this process. */
export const script = (name: string): string[] => [process.execPath, ...process.execArgv, own(`src/${name}.ts`)];

function compiled(name: string, folder: string): string[] | undefined {
  const program = join(folder, name);
  const flags = ["-std=c++17", "-O3", "-march=native", "-DNDEBUG"];
  return succeeds("g++", ...flags, own(`peers/${name}.cpp`), "-o", program) ? [program] : undefined;
}

/** Builds or finds the peers, and says how to install the ones that are missing. */
export function findPeers(folder: string): Peers {
  const python = ["python3", "/usr/bin/python3"].find((name) => succeeds(name, "-c", "import scipy.optimize"));
  const peers: Peers = {
    lemon: compiled("lemon", folder),
    flows: compiled("lemon-flows", folder),
    boost: compiled("boost", folder),
    scipy: python ? [python, own("peers/assignment.py")] : undefined,
    highs: script("highs"),
  };
  if (!peers.lemon) console.log("Skipping LEMON: apt-get install g++ liblemon-dev");
  if (!peers.boost) console.log("Skipping Boost: apt-get install g++ libboost-graph-dev");
  if (!peers.scipy) console.log("Skipping SciPy: apt-get install python3-scipy");
  return peers;
}
