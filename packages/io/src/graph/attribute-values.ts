// The attributes of edges or of vertices as they are read. Only those that may get a role are held for every element.
import { headerKey } from "../table/header.js";
import { isBlank } from "../table/table.js";
import { SAMPLE_ROWS } from "./cells.js";
import { isCapacityHeading, unwrapped } from "./vocabulary.js";

/** Bounds the memory where every element has attribute names of its own. */
const MOST_NAMES = 1000;

/** One attribute. */
export interface Attribute {
  /** As the file first spells it. */
  readonly name: string;
  /** Its first values that are not blank. */
  readonly sample: string[];
  /** By element, if it is held: its value, and where that stands. */
  readonly held?: { readonly values: unknown[]; readonly places: number[] };
  /** The earlier value of each element that has two. */
  readonly earlier: Map<number, unknown>;
}

/** Whether a value says nothing. */
export function isMissing(value: unknown): boolean {
  return value == null || Number.isNaN(value) || (typeof value === "string" && isBlank(value.trim()));
}

/** A value as a cell. */
export function textOf(value: unknown): string {
  if (value == null) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value).trim();
}

/** Which attributes to hold. */
export interface Holding {
  /** The names that the user gave. */
  readonly named: readonly string[];
  /** Whether an attribute may get a role unasked. */
  isUsual(name: string): boolean;
  /** A later value replaces an earlier one, where two would otherwise be an error. */
  readonly overwrites?: boolean;
}

/** Gathers attributes, in O(1) for each value. */
export class AttributeValues {
  readonly #holding: Holding;
  readonly #namedKeys: ReadonlySet<string>;
  readonly #attributes = new Map<string, Attribute>();
  /** The same by each spelling. */
  readonly #spellings = new Map<string, Attribute>();

  constructor(holding: Holding) {
    this.#holding = holding;
    this.#namedKeys = new Set(holding.named.map(headerKey));
  }

  /** Those that have a value to show, or that may get a role. */
  get all(): Attribute[] {
    return [...this.#attributes.values()].filter(({ sample, held }) => held || sample.length > 0);
  }

  holds(name: string): boolean {
    const keys = [name, unwrapped(name)].map(headerKey);
    return this.#holding.isUsual(name) || keys.some((key) => this.#namedKeys.has(key));
  }

  add(element: number, name: string, value: unknown, at: number): void {
    const attribute = this.#spellings.get(name) ?? this.#open(name);
    if (!attribute) return;
    const { sample, held } = attribute;
    if (sample.length < SAMPLE_ROWS && typeof value !== "object" && !isMissing(value)) sample.push(textOf(value));
    if (!held) return;
    if (!this.#holding.overwrites && held.values[element] !== undefined && !isMissing(held.values[element])) {
      if (isMissing(value)) return;
      attribute.earlier.set(element, held.values[element]);
    }
    // A small whole number takes no memory of its own, where its text would.
    held.values[element] = typeof value === "string" && /^[1-9]\d{0,8}$/.test(value) ? Number(value) : value;
    held.places[element] = at;
  }

  /** An attribute with a role may be spelled in several ways in one file, unless the user named one spelling. */
  #open(name: string): Attribute | undefined {
    const isHeld = this.holds(name);
    if (this.#spellings.size >= MOST_NAMES * (isHeld ? 2 : 1)) return undefined;
    const { named } = this.#holding;
    const isAlike = named.some((own) => own.toLowerCase() === unwrapped(name).toLowerCase());
    const isShared = (isCapacityHeading(name) || isAlike) && !named.includes(name);
    const key = isShared ? `~${unwrapped(name).toLowerCase()}` : `=${name}`;
    const held = isHeld ? { values: [], places: [] } : undefined;
    const attribute = this.#attributes.get(key) ?? { name, sample: [], held, earlier: new Map() };
    this.#attributes.set(key, attribute);
    this.#spellings.set(name, attribute);
    return attribute;
  }
}
