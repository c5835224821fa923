import { type Chain, type ChainProblem, type Implication, TEXT_OPTIONS } from "@div/catalogue";
import { InputError, joinNotes, type Note } from "@div/core";
import { checkArguments, type ReadOptions } from "./format.js";
import { JsonDocument } from "./json/document.js";
import type { JsonPath } from "./json/parse.js";
import type { Reading, Source } from "./source.js";
import { readText } from "./text/decode.js";

function readChain(json: JsonDocument, value: unknown, path: JsonPath): Chain {
  const { name, elements, values, costs } = json.fields(value, path, ["name", "elements", "values"], ["costs"]);
  const chain = { name: json.name(name, [...path, "name"]), elements: json.names(elements, [...path, "elements"]) };
  return {
    ...chain,
    ...(values !== undefined && values !== null && { values: json.numbers(values, [...path, "values"]) }),
    // Costs are checked where they are used, since a file may have a field of this name for its own ends.
    ...(costs !== undefined && { costs: costs as number[] }),
  };
}

function readImplication(json: JsonDocument, value: unknown, path: JsonPath): Implication {
  const fields = json.fields(value, path, [], ["if", "then"]);
  const [premise, conclusion] = ["if", "then"].map((key) => {
    const pair = json.names(fields[key], [...path, key]);
    if (pair.length === 2) return pair;
    const reason = `expected a chain and one of its elements, got ${pair.length} names`;
    throw new InputError(reason, json.place([...path, key]));
  });
  return { if: premise, then: conclusion };
}

/**
 * Reads chains and implications from JSON. This checks their shape; `chainLattice` checks what the names refer to.
 * @throws InputError with the file, line and path of a fault.
 */
export async function readChains(source: Source, options: ReadOptions = {}): Promise<Reading<ChainProblem>> {
  checkArguments([source], options, TEXT_OPTIONS, ["json"]);
  const notes: Note[] = [];
  const json = new JsonDocument(readText(source, options, notes), source.name);
  const root = json.fields(json.root, [], ["chains", "implications"]);
  const chains = json.list(root.chains, ["chains"]).map((chain, at) => readChain(json, chain, ["chains", at]));
  const implications = json
    .list(root.implications ?? [], ["implications"])
    .map((implication, at) => readImplication(json, implication, ["implications", at]));
  return { instance: { chains, implications }, format: "json", notes: joinNotes(notes, json.notes()) };
}
