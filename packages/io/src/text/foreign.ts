import { InputError } from "@div/core";

const GRAPH = "save it as GraphML, GML or an edge list";

/** Formats that are not read, and that would otherwise pass for tables or fail in a puzzling way. */
const FOREIGN: readonly [name: string, sign: RegExp, advice: string][] = [
  ["UCINET DL", /^dl[\s,]+n\s*=/i, GRAPH],
  ["Gephi GDF", /^nodedef>/i, GRAPH],
  ["LEMON", /^@nodes\s*$/m, GRAPH],
  [
    "MATPOWER",
    /^[ \t]*(?:function[ \t]+mpc[ \t]*=|mpc\.(?:bus|branch|version)[ \t]*=)/m,
    "save its branches as a table of from, to and capacity",
  ],
  [
    "EPANET",
    /^[ \t]*\[(?:junctions|pipes|reservoirs)\][ \t]*$/im,
    "save its pipes as a table of from, to and capacity",
  ],
  ["SNDlib", /^\?SNDlib|<network[^>]*sndlib/i, GRAPH],
  ["PrefLib", /^# (?:DATA TYPE|NUMBER ALTERNATIVES):/m, "save a table with a row of choices for each agent"],
];

/** Throws if the start of a file shows a format that is known but not read. */
export function refuseForeign(head: string, file: string): void {
  const [name, , advice] = FOREIGN.find(([, sign]) => sign.test(head)) ?? [];
  if (name) throw new InputError(`this is a file in the ${name} format, which is not read; ${advice}`, { file });
}
