// Gives the attributes of edges or vertices a plan, as if they were the columns of a table.
import { type ColumnPlan, type FilePlan, InputError, option, type Phrase, type Place, quote, say } from "@div/core";
import { Plan } from "../plan/plan.js";
import type { Stated, TableKind } from "../plan/planner.js";
import { columnWithin, type Statement } from "../plan/statements.js";
import { findColumn } from "../table/header.js";
import { looksNumeric, parseNumber } from "../table/numbers.js";
import { type Attribute, AttributeValues, type Holding, isMissing, textOf } from "./attribute-values.js";
import { badCapacity } from "./capacity-rules.js";
import { type Cells, withLeastLanes } from "./cells.js";
import { leftOutBy } from "../plan/conditions.js";
import type { GraphContext } from "./context.js";
import { unwrapped } from "./vocabulary.js";

/** Enough values to recognise an attribute by. */
const EXAMPLES = 3;

/** Whose attributes they are, and the roles that they can have. */
export interface AttributeKind extends TableKind, Omit<Holding, "named"> {
  readonly name: "edges" | "vertices";
  /** The role of their file. */
  readonly fileRole: string;
  /** The place of a value, from the `at` with which it was added. */
  locate(at: number, name: string): Place;
}

/** Adds the plan of a file that has no table to those that someone wants to see. */
export function showFile({ file, options }: GraphContext, role: string, roles: readonly string[] = []): FilePlan {
  const shown = { file, role, roles: [...new Set(roles), "ignore"], columns: [] };
  options.plans?.push(shown);
  return shown;
}

/** The attributes of all edges, or of all vertices. */
export class Attributes extends AttributeValues {
  readonly kind: AttributeKind;
  readonly #context: GraphContext;
  /** The statements that could be about these attributes, each with the name that it gives. */
  readonly said: readonly (readonly [Statement, string])[];

  constructor(context: GraphContext, kind: AttributeKind) {
    const { file, options, planner } = context;
    const tables = [kind.name, kind.fileRole, file, file.replace(/^.*[\\/]/, "")];
    const said = planner.statements
      .filter(({ option: name }) => name !== "where" || kind.name === "edges")
      .filter(({ option: name, value }) => name !== "role" || value === "ignore" || kind.roles.includes(value))
      .map((statement) => [statement, columnWithin(statement.column, tables) ?? statement.column] as const);
    const conditions = kind.name === "vertices" ? [options.sources, options.sinks] : [];
    const named = [
      ...said.map(([, name]) => name),
      ...conditions.flatMap((given) => (typeof given === "string" ? given.split("=")[0].trim() : [])),
      ...(options.capacity === undefined ? [] : [options.capacity]),
    ];
    super({ ...kind, named });
    this.kind = kind;
    this.said = said;
    this.#context = context;
  }

  /**
   * The plan of the attributes, with the roles that the user gave. It is shown in `file`.
   * @param others The names of other attributes in the file, from which an address must tell these apart.
   */
  plan(file: FilePlan, others: readonly string[] = []): Plan {
    const { all } = this;
    const { planner, notes } = this.#context;
    const header = all.map(({ name }) => name);
    planner.offer(this.kind, header);
    const roles = new Map<number, string>();
    for (const [statement, column] of this.#fits("role")) {
      if ((roles.get(column + 1) ?? statement.value) !== statement.value) {
        const reason = say`${statement.mention} names a column that already has the role ${roles.get(column + 1) ?? ""}`;
        throw new InputError(reason, { file: file.file });
      }
      roles.set(column + 1, statement.value);
    }
    const address = (position: number): string =>
      (findColumn(others, [header[position - 1]]) >= 0 ? `${this.kind.name}:` : "") + header[position - 1];
    const columns = all.map(({ name, sample }, column): ColumnPlan => {
      const role = roles.get(column + 1);
      const examples = sample.slice(0, EXAMPLES);
      return {
        heading: name,
        role: role ?? "ignore",
        stated: role !== undefined,
        address: address(column + 1),
        examples,
      };
    });
    file.columns.push(...columns);
    const stated: Stated = {
      kind: this.kind,
      prefix: "",
      roles,
      aside: new Set([...this.#fits("where"), ...this.#fits("keep")].map(([, column]) => column + 1)),
      isHeaded: true,
      keep: this.#fits("keep").map(([, column]) => ({
        heading: unwrapped(header[column]),
        cells: new Map(Array.from(all[column].held?.values ?? [], textOf).entries()),
      })),
      kept: planner.kept,
      // A plan finds what it shows by position, which an attribute does not show.
      shown: { ...file, columns: columns.map((own, at) => withPosition(own, at + 1)) },
      address,
    };
    const depth = Math.max(0, ...all.map(({ sample }) => sample.length));
    const rows = Array.from({ length: depth }, (_, row) => all.map(({ sample }) => sample[row] ?? ""));
    const positions = header.map((_, column) => column + 1);
    return new Plan({ file: file.file, rows: [header, ...rows], lines: [], positions, comments: [], notes, stated });
  }

  /** The cells of `count` elements. `owners` gives the element that an element's attributes were added under. */
  cells(plan: Plan, count: number, owners?: (element: number) => number): Cells {
    const ownerOf = owners ?? ((element: number): number => element);
    const { all } = this;
    const valuesOf = (column: number): unknown[] => {
      const values = all[column].held?.values ?? [];
      if (!owners && values.length === count) return values;
      return Array.from({ length: count }, (_, element) => values[ownerOf(element)]);
    };
    const texts = (column: number): string[] => Array.from(valuesOf(column), textOf);
    const fault = (element: number, column: number, reason: Phrase): InputError =>
      new InputError(reason, this.kind.locate(all[column].held?.places[ownerOf(element)] ?? 0, all[column].name));
    const written = (element: number, column: number): unknown => all[column].held?.values[ownerOf(element)];
    const leftOut = leftOutBy(this.#fits("where"), texts, this.#context, "edge");
    const numbers = (column: number): Float64Array => {
      const values = withLeastLanes(this.#context, all[column].name, valuesOf(column));
      const amounts = new Float64Array(count).fill(Number.NaN);
      for (let element = 0; element < count; element++) {
        if (leftOut?.[element] || isMissing(values[element])) continue;
        amounts[element] = this.#parse(values[element]);
        const reason = this.#flaw(all[column], ownerOf(element), values[element], amounts[element]);
        if (reason) throw fault(element, column, reason);
      }
      return amounts;
    };
    return { plan, leftOut, texts, numbers, written, fault, lineOf: ownerOf };
  }

  /** The statements of one option that name an attribute, each with its column. They count as used. */
  #fits(name: Statement["option"]): [Statement, number][] {
    const header = this.all.map((attribute) => attribute.name);
    return this.said.flatMap(([statement, wanted]): [Statement, number][] => {
      const column = [header, header.map(unwrapped)].map((names) => findColumn(names, [wanted])).find((at) => at >= 0);
      if (statement.option !== name || column === undefined) return [];
      statement.isUsed = true;
      return [[statement, column]];
    });
  }

  /** These formats write a decimal point, so a comma has no meaning until `--decimal` gives it one. */
  #parse(value: unknown): number {
    if (typeof value !== "string") return typeof value === "number" ? value : Number.NaN;
    const { decimal } = this.#context.options;
    if (!value.includes(",")) return parseNumber(value.trim(), "point");
    return decimal ? parseNumber(value.trim(), decimal) : Number.NaN;
  }

  /** Why a value, read as `amount`, gives an element no number. */
  #flaw({ name, earlier }: Attribute, owner: number, value: unknown, amount: number): Phrase | undefined {
    if (Number.isNaN(amount)) {
      const isMarked = typeof value === "string" && looksNumeric(value);
      return [badCapacity(amount, value), isMarked ? say` (see ${option("decimal")})` : ""];
    }
    if (!earlier.has(owner) || this.#parse(earlier.get(owner)) === amount) return undefined;
    return `${quote(name)} is given twice, as ${textOf(earlier.get(owner))} and ${amount}`;
  }
}

/** A view of a column that has a position, and passes on the role that it is given. */
function withPosition(column: ColumnPlan, position: number): ColumnPlan {
  return {
    ...column,
    position,
    get role(): string {
      return column.role;
    },
    set role(role: string) {
      column.role = role;
    },
  };
}
