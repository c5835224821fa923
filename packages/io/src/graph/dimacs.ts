import type { PackedGraph } from "@div/catalogue";
import { checkLimit, counted, InputError, LIMITS, type Place, quote } from "@div/core";
import { NEWLINE } from "../bytes/ascii.js";
import { NumberScanner, skipBlanks } from "../bytes/number-scanner.js";
import { plainCapacity, unknownCapacity } from "./capacity-rules.js";
import type { GraphContext } from "./context.js";

const LETTER_A = 0x61;
const LETTER_C = 0x63;
const SHORTEST_ARC = "a 1 2\n".length;

/**
 * Reads a DIMACS max-flow file of `size` bytes from UTF-8 in pieces of whole lines, which end in `\n`. Plain arc lines go
 * straight into typed arrays, which are sized from the `p` line once it is known that the file can hold them. O(size).
 */
export function readDimacs(pieces: Iterable<Uint8Array>, size: number, context: GraphContext): PackedGraph {
  const reader = new DimacsReader(size, context);
  for (const piece of pieces) reader.read(piece);
  return reader.finish();
}

class DimacsReader {
  readonly #size: number;
  readonly #context: GraphContext;
  readonly #decoder = new TextDecoder();
  readonly #terminals = { s: new Set<string>(), t: new Set<string>() };
  #line = 1;
  #problemLine = 0;
  #vertexCount = 0;
  #arcs = 0;
  #tails = new Int32Array(0);
  #heads = new Int32Array(0);
  #capacities = new Float64Array(0);

  constructor(size: number, context: GraphContext) {
    this.#size = size;
    this.#context = context;
  }

  read(bytes: Uint8Array): void {
    const scanner = new NumberScanner(bytes);
    let at = this.#readPlainArcs(bytes, scanner, 0);
    while (at < bytes.length) at = this.#readPlainArcs(bytes, scanner, this.#readLine(bytes, at));
  }

  finish(): PackedGraph {
    const { file, options } = this.#context;
    if (this.#problemLine === 0)
      throw new InputError('expected DIMACS, but found no line "p max NODES ARCS"', { file });
    if (this.#arcs < this.#tails.length) throw this.#cutShort(this.#tails.length, `the file has ${this.#arcs}`);
    const known = options.vertex ? [] : ["capacity"];
    if (!options.unit && options.capacity !== undefined && !known.includes(options.capacity.toLowerCase())) {
      throw new InputError(unknownCapacity(this.#context, known), { file });
    }
    const sources = [...this.#terminals.s];
    const sinks = [...this.#terminals.t];
    // The solver accepts any declared vertex as a terminal, but a report can show only those that the graph has.
    const asked = [Reflect.get(options, "source") ?? [], Reflect.get(options, "sink") ?? []].flat();
    return {
      directed: true,
      ...(sources.length > 0 && { source: sources.length === 1 ? sources[0] : sources }),
      ...(sinks.length > 0 && { sink: sinks.length === 1 ? sinks[0] : sinks }),
      ...this.#vertices([...sources, ...sinks, ...asked]),
      ...(!options.unit && { capacities: this.#capacities }),
      ...(!options.unit && !options.vertex && { capacityName: "capacity" }),
    };
  }

  /** The vertices as declared, or only the terminals and the arcs' ends where those are a small part of them. */
  #vertices(terminals: readonly unknown[]): PackedGraph & { declaredCount?: number } {
    const tails = this.#tails;
    const heads = this.#heads;
    const vertexCount = this.#vertexCount;
    // Unused vertices are cheap while they take no more memory than the arcs do, or under a few megabytes.
    if (vertexCount <= 4 * tails.length + 100_000) return { vertexCount, firstId: 1, tails, heads };
    const named = terminals.map((id) => Number(id) - 1).filter((v) => Number.isInteger(v) && v >= 0 && v < vertexCount);
    const used = new Set(Int32Array.from([...tails, ...heads, ...named]).sort());
    const numbers = new Map(Array.from(used, (vertex, at) => [vertex, at]));
    const renumbered = (ends: Int32Array): Int32Array => ends.map((vertex) => numbers.get(vertex) as number);
    return {
      vertexCount: used.size,
      declaredCount: vertexCount,
      ids: Array.from(used, (vertex) => String(vertex + 1)),
      tails: renumbered(tails),
      heads: renumbered(heads),
    };
  }

  /** Reads valid lines of the form `a 1 2 3`, and gives the start of the first other one. */
  #readPlainArcs(bytes: Uint8Array, scanner: NumberScanner, from: number): number {
    const tails = this.#tails;
    const heads = this.#heads;
    const capacities = this.#capacities;
    const vertexCount = this.#vertexCount;
    let start = from;
    let arc = this.#arcs;
    while (arc < tails.length && start < bytes.length && bytes[start] === LETTER_A) {
      const tail = scanner.wholeAfterBlanks(start + 1);
      const head = scanner.wholeAfterBlanks(scanner.end);
      if (tail < 1 || tail > vertexCount || head < 1 || head > vertexCount) break;
      const afterHead = scanner.end;
      let capacity = scanner.wholeAfterBlanks(afterHead);
      if (capacity < 0 || bytes[scanner.end] !== NEWLINE) capacity = nextNumber(bytes, scanner, afterHead);
      const end = skipBlanks(bytes, scanner.end);
      if (!(capacity >= 0) || bytes[end] !== NEWLINE) break;
      tails[arc] = tail - 1;
      heads[arc] = head - 1;
      capacities[arc++] = Math.abs(capacity);
      start = end + 1;
    }
    this.#line += arc - this.#arcs;
    this.#arcs = arc;
    return start;
  }

  /** Reads any one line, and gives the start of the next. */
  #readLine(bytes: Uint8Array, start: number): number {
    const found = bytes.indexOf(NEWLINE, start);
    const end = found < 0 ? bytes.length : found;
    if (end > start && bytes[start] !== LETTER_C) {
      const text = this.#decoder.decode(bytes.subarray(start, end)).trim();
      if (!/^(?:[c#%]|$)/i.test(text)) this.#readStatement(text);
    }
    this.#line++;
    return end + 1;
  }

  #readStatement(text: string): void {
    const words = text.split(/\s+/, 6);
    const kind = words[0].toLowerCase();
    if (kind === "p") this.#readProblem(words, text);
    else if (kind !== "n" && kind !== "a") throw this.#unexpected("a line that starts with c, p, n or a", text);
    else if (this.#problemLine === 0) throw this.#unexpected('"p max NODES ARCS" first', text);
    else if (kind === "a") this.#readArc(words, text);
    else {
      const role = words[2]?.toLowerCase();
      if (words.length !== 3 || (role !== "s" && role !== "t")) throw this.#unexpected('"n ID s" or "n ID t"', text);
      this.#terminals[role].add(String(this.#node(words[1])));
    }
  }

  #readProblem(words: string[], text: string): void {
    if (this.#problemLine > 0) throw this.#unexpected('only one "p" line', text);
    if (!/^p max \d+ \d+$/i.test(words.join(" "))) throw this.#unexpected('"p max NODES ARCS"', text);
    const vertexCount = Number(words[2]);
    const arcCount = Number(words[3]);
    checkLimit(vertexCount, LIMITS.nodes, "vertices", this.#place());
    checkLimit(arcCount, LIMITS.entries, "edges", this.#place());
    this.#problemLine = this.#line;
    if (arcCount * SHORTEST_ARC > this.#size) {
      throw this.#cutShort(arcCount, `${counted(this.#size, "byte")} cannot hold them`);
    }
    this.#vertexCount = vertexCount;
    this.#tails = new Int32Array(arcCount);
    this.#heads = new Int32Array(arcCount);
    this.#capacities = new Float64Array(arcCount);
  }

  #readArc(words: string[], text: string): void {
    const { unit } = this.#context.options;
    if (words.length !== 4 && !(unit && words.length === 3)) throw this.#unexpected('"a FROM TO CAPACITY"', text);
    if (this.#arcs === this.#tails.length) {
      throw new InputError(`more arcs than the ${this.#arcs} that line ${this.#problemLine} promises`, this.#place());
    }
    this.#tails[this.#arcs] = this.#node(words[1]) - 1;
    this.#heads[this.#arcs] = this.#node(words[2]) - 1;
    this.#capacities[this.#arcs++] = unit ? 1 : Math.abs(plainCapacity(words[3], this.#place()));
  }

  #node(word: string): number {
    const id = /^\d+$/.test(word) ? Number(word) : 0;
    if (id < 1 || id > this.#vertexCount) throw this.#unexpected(`a node from 1 to ${this.#vertexCount}`, word);
    return id;
  }

  #place(): Place {
    return { file: this.#context.file, line: this.#line };
  }

  #unexpected(wanted: string, text: string): InputError {
    return new InputError(`expected ${wanted}, got ${quote(text)}`, this.#place());
  }

  #cutShort(promised: number, found: string): InputError {
    const reason = `this line promises ${counted(promised, "arc")}, but ${found}; is the file cut short?`;
    return new InputError(reason, { file: this.#context.file, line: this.#problemLine });
  }
}

/** The number after the blanks at `from`, or NaN if there is no blank or no number. */
function nextNumber(bytes: Uint8Array, scanner: NumberScanner, from: number): number {
  const start = skipBlanks(bytes, from);
  return start > from ? scanner.scan(start) : Number.NaN;
}
