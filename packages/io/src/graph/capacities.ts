import { InputError, option, type Phrase, type Place, quote, say } from "@div/core";
import { Fields } from "../account.js";
import { looksNumeric, parseNumber } from "../table/numbers.js";
import { isBlank } from "../table/table.js";
import { badCapacity, CAPACITY_NAMES, fillMissing, noteUnused, unknownCapacity } from "./capacity-rules.js";
import type { GraphContext } from "./context.js";
import { NumberColumn } from "./number-column.js";

/** The values of one attribute that may turn out to give the capacities. */
interface Candidate {
  /** As the file first spells it. */
  readonly name: string;
  readonly values: NumberColumn;
  /** The first bad value, which is an error only if this attribute is chosen. */
  fault?: { reason: Phrase; at: number; name: string };
}

/** What a library puts around an element's own attributes. */
const WRAPPER = /^(?:data|attributes|properties)\./;

/** Sees each attribute of the elements being cut, and in the end says which one gives their capacities. */
export class CapacityCollector {
  readonly #context: GraphContext;
  readonly #overwrites: boolean;
  readonly #wanted: readonly string[];
  /** By rank: the exact name that was asked for comes before the same name in another letter case. */
  readonly #candidates: (Candidate | undefined)[] = [];
  readonly #ranks = new Map<string, number>();
  readonly #fields = new Fields();

  /** `overwrites` says that a later value replaces an earlier one. Otherwise two values are an error. */
  constructor(context: GraphContext, overwrites: boolean) {
    const { capacity, unit } = context.options;
    this.#context = context;
    this.#overwrites = overwrites;
    this.#wanted = unit ? [] : capacity === undefined ? CAPACITY_NAMES : [capacity.toLowerCase()];
  }

  /** Lower is better, and −1 is for a name that cannot give the capacities. */
  rank(name: string): number {
    const { capacity } = this.#context.options;
    const rank = Math.max(
      ...[name, name.replace(WRAPPER, "")].map((spelling) => this.#wanted.indexOf(spelling.toLowerCase())),
    );
    return rank === 0 && capacity !== undefined && name !== capacity ? 1 : rank;
  }

  /** `at` is handed back to `locate` if the value is at fault. */
  add(element: number, name: string, value: unknown, at: number): void {
    const rank = this.#ranks.get(name) ?? this.rank(name);
    // The cache is bounded, since every element may have attribute names of its own.
    if (this.#ranks.size < 1000) this.#ranks.set(name, rank);
    this.#fields.add(name, value);
    if (rank >= 0) this.#record(rank, element, name, value, at);
  }

  /** The capacities of `count` elements and the attribute that gave them, or nothing if all are 1. */
  finish(
    count: number,
    locate: (at: number, name: string) => Place,
    isVertex: (name: string) => boolean,
  ): { values: Float64Array; name: string } | undefined {
    const context = this.#context;
    const { capacity, unit } = context.options;
    const chosen = this.#candidates.find(Boolean);
    if (chosen?.fault) throw new InputError(chosen.fault.reason, locate(chosen.fault.at, chosen.fault.name));
    if (!chosen && !unit && capacity !== undefined) {
      throw new InputError(unknownCapacity(context, this.#fields.names()), { file: context.file });
    }
    this.#fields.drop((name) => chosen !== undefined && this.#candidates[this.rank(name)] === chosen);
    noteUnused(context, this.#fields, chosen?.name, isVertex);
    return chosen && { values: fillMissing(context, chosen.values.toArray(count), chosen.name), name: chosen.name };
  }

  #record(rank: number, element: number, name: string, value: unknown, at: number): void {
    this.#candidates[rank] ??= { name, values: new NumberColumn() };
    const candidate = this.#candidates[rank];
    if (value === null || Number.isNaN(value) || (typeof value === "string" && isBlank(value.trim()))) {
      if (this.#overwrites) candidate.values.set(element, Number.NaN);
      return;
    }
    const amount =
      typeof value === "string" ? this.#parse(value.trim()) : typeof value === "number" ? value : Number.NaN;
    const earlier = candidate.values.get(element);
    if (!(amount >= 0)) {
      const hint =
        Number.isNaN(amount) && typeof value === "string" && looksNumeric(value)
          ? say` (see ${option("decimal")})`
          : "";
      candidate.fault ??= { reason: [badCapacity(amount, value), hint], at, name };
    } else if (!this.#overwrites && earlier >= 0 && earlier !== amount) {
      candidate.fault ??= { reason: `${quote(name)} is given twice, as ${earlier} and ${amount}`, at, name };
    } else candidate.values.set(element, Math.abs(amount));
  }

  /** These formats write a decimal point, so a comma has no meaning until `--decimal` gives it one. */
  #parse(text: string): number {
    const { decimal } = this.#context.options;
    if (!text.includes(",")) return parseNumber(text, "point");
    return decimal ? parseNumber(text, decimal) : Number.NaN;
  }
}
