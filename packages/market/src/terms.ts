import {
  checkExact,
  checkLimit,
  decimalPlaces,
  didYouMean,
  expectChoice,
  expectList,
  expectName,
  expectObject,
  InputError,
  LIMITS,
  LimitError,
  option,
  type Place,
  quote,
  say,
  toUnits,
} from "@div/core";
import { valuesOfCosts } from "./costs.js";
import { moneyOf, type Scale, stepsOf } from "./money.js";
import type { Market, MarketOptions, PackedMarket } from "./types.js";
import { cellPlace, firstRefusal, offersOf, packValuations, type Sides, type Survey, survey } from "./valuations.js";

/** A valid market under one rule, with all money as whole numbers of steps. */
export interface Terms extends Sides, Scale {
  readonly rule: "clearing" | "core";
  /** Where the market gives costs: what any placement is taken to be worth, so that a valuation is this less the cost. */
  readonly worth?: number;
  /** Row after row, with NaN for a refusal. It may be the caller's own array. */
  readonly values: Float64Array;
  /** Where few pairs have an offer, `values` holds just those, and this gives the position of each by its cell. */
  readonly offers?: ReadonlyMap<number, number>;
  readonly reserves: Float64Array;
  /** As the user wrote it, not in units. Always set under `clearing`; under `core`, only if it came with the market. */
  readonly maxPrice?: number;
  /** No two of the valuations, the reserves and 0 are further apart. */
  readonly range: number;
  /** True when no item is refused, valued below 0 or has a reserve. */
  readonly plain: boolean;
}

/** Sums of prices and path lengths stay below this multiple of the range. */
const HEADROOM = 8;
const USE_CORE = say`use the core rule (${option("rule", "core")})`;

function readNames(value: unknown, path: "bidders" | "items"): string[] {
  const list = expectList(value, path);
  if (list.length === 0) throw new InputError(`a market needs ${path}, and the list is empty`, { path });
  checkLimit(list.length, LIMITS.nodes, path);
  const names = Array.from(list, (name, i) => expectName(name, `${path}[${i}]`));
  const sorted = names.toSorted();
  const twice = sorted.find((name, i) => name === sorted[i + 1]);
  if (twice === undefined) return names;
  throw new InputError(`${quote(twice)} is listed twice`, { path: `${path}[${names.lastIndexOf(twice)}]` });
}

function readPrice(value: unknown, path: string): number {
  if (typeof value === "number" && Number.isFinite(value) && value >= 0) return value + 0;
  throw new InputError(`expected a number of at least 0, got ${quote(value)}`, { path });
}

function readReserves(value: unknown, count: number): Float64Array {
  if (value === undefined || value === null) return new Float64Array(count);
  const list = expectList(value, "reserves");
  if (list.length === count) return Float64Array.from(list, (reserve, j) => readPrice(reserve, `reserves[${j}]`));
  throw new InputError(`expected ${count} reserves, one for each item, got ${list.length}`, { path: "reserves" });
}

/** A misspelled optional key would otherwise read as a market without it. */
function rejectMisspellings(fields: Record<string, unknown>): void {
  const OPTIONAL = ["maxPrice", "reserves"];
  for (const key of Object.keys(fields)) {
    if (OPTIONAL.includes(key) || !/^(max.?price|reserve)/i.test(key)) continue;
    throw new InputError(`unknown key ${quote(key)}${didYouMean(key.slice(0, 8), OPTIONAL)}`);
  }
}

function checkClearing(sides: Sides, values: Survey, reserves: Survey): void {
  const { bidders, items } = sides;
  if (bidders.length !== items.length) {
    const counts = `${bidders.length} and ${items.length}`;
    throw new InputError(say`the clearing rule needs as many bidders as items, got ${counts}; ${USE_CORE}`);
  }
  if (values.refusal >= 0) {
    const reason = say`the clearing rule needs every valuation, and this one is blank; for refused items ${USE_CORE}`;
    throw new InputError(reason, cellPlace(sides, values.refusal));
  }
  if (reserves.greatest > 0)
    throw new InputError(say`the clearing rule takes no reserves; ${USE_CORE}`, { path: "reserves" });
}

/** Some amounts of money, with what is known of them. */
interface Amounts extends Survey {
  readonly list: Float64Array;
  place(at: number): Place;
}

function amounts(list: Float64Array, place: Amounts["place"]): Amounts {
  const found = survey(list);
  const infinite = [found.least, found.greatest].find((amount) => !Number.isFinite(amount));
  if (infinite === undefined) return { ...found, list, place };
  throw new InputError(`expected a finite number, got ${infinite}`, place(list.indexOf(infinite)));
}

/** The step given, or else the power of ten in which all the amounts are whole, and their range in steps. */
function scaleOf(all: readonly Amounts[], step: number | undefined): Scale & { range: number } {
  const { places, finest, list, place } = all.reduce((a, b) => (b.places > a.places ? b : a));
  const span = (scale: Scale): number =>
    stepsOf(scale, Math.max(...all.map((a) => a.greatest))) - stepsOf(scale, Math.min(...all.map((a) => a.least)));
  checkExact(HEADROOM * span({ places: 0, unit: 1 }), "sums of valuations and prices");
  const scale = step ? { places: decimalPlaces(step), unit: toUnits(step, decimalPlaces(step)) } : { places, unit: 1 };
  if (HEADROOM * span(scale) * scale.unit <= Number.MAX_SAFE_INTEGER) return { ...scale, range: span(scale) };
  const fine = "steps so fine pass the limit of 2^53 for exact arithmetic";
  if (step) throw new LimitError(fine, { path: "step" });
  throw new InputError(
    say`${list[finest]} has ${places} decimal places, and ${fine}; round the amounts with ${option("step", "0.01")}`,
    place(finest),
  );
}

/** Validates a market and settles its rule and its step. One pass over a packed market of whole numbers, and no copy. */
export function readTerms(market: Market | PackedMarket, options: MarketOptions): Terms {
  const fields = expectObject(market, "market");
  rejectMisspellings(fields);
  const sides = { bidders: readNames(fields.bidders, "bidders"), items: readNames(fields.items, "items") };
  checkLimit(sides.bidders.length * sides.items.length, LIMITS.entries, "valuations");
  const square = sides.bidders.length === sides.items.length;
  const sparse = fields.offers as PackedMarket["offers"];
  const offers = sparse && offersOf(sides, sparse);
  const values = sparse
    ? { ...amounts(sparse.values, (at) => cellPlace(sides, sparse.cells[at])), refusal: firstRefusal(offers) }
    : amounts(packValuations(sides, fields.valuations), (at) => cellPlace(sides, at));
  const clears = square && !(options.costs && values.refusal >= 0);
  const rule = expectChoice(options.rule ?? (clears ? "clearing" : "core"), ["clearing", "core"], "rule");
  const reserves = amounts(readReserves(fields.reserves, sides.items.length), (j) => ({ path: `reserves[${j}]` }));
  const stated = options.maxPrice ?? fields.maxPrice ?? undefined;
  const maxPrice = stated === undefined ? undefined : readPrice(stated, "maxPrice");

  if (rule === "clearing") checkClearing(sides, values, reserves);
  else if ((options.maxPrice ?? undefined) !== undefined) {
    const why = square ? "" : ", which a market with unequal sides follows,";
    throw new InputError(`the core rule${why} takes no highest price: the valuations bound the prices`, {
      path: "maxPrice",
    });
  }
  if (options.step === Infinity) throw new InputError("expected a finite number", { path: "step" });
  const cap = amounts(Float64Array.of(rule === "clearing" ? (maxPrice ?? 0) : 0), () => ({ path: "maxPrice" }));
  const { range, ...scale } = scaleOf([values, reserves, cap], options.step ?? undefined);
  const isWhole = scale.places === 0 && !options.step;
  const inSteps = ({ list }: Amounts): Float64Array => (isWhole ? list : list.map((amount) => stepsOf(scale, amount)));
  const terms = { ...sides, ...scale, rule, range, offers, values: inSteps(values), reserves: inSteps(reserves) };
  const turned = options.costs
    ? valuesOfCosts(
        terms.values,
        terms.reserves,
        values.refusal < 0 ? 0 : Math.min(sides.bidders.length, sides.items.length),
      )
    : undefined;
  if (turned) checkExact(HEADROOM * turned.range * scale.unit, "sums of costs and prices");
  const highest = moneyOf(
    scale,
    maxPrice === undefined ? (turned?.range ?? stepsOf(scale, values.greatest)) : stepsOf(scale, maxPrice),
  );
  return {
    ...terms,
    ...(turned && { ...turned, range: Math.max(range, turned.range) }),
    maxPrice: rule === "clearing" ? highest : maxPrice,
    plain: values.refusal < 0 && (turned !== undefined || values.least === 0) && reserves.greatest === 0,
  };
}

/** What bidder `b` would give for item `j`, in steps, or NaN for a refusal. */
export function valueAt({ items, values, offers }: Terms, b: number, j: number): number {
  return values[offers ? (offers.get(b * items.length + j) ?? -1) : b * items.length + j] ?? Number.NaN;
}
