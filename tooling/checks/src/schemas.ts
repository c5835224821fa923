// Makes the JSON Schemas that the command ships, from the types of each problem's instances and results.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  createFormatter,
  createParser,
  createProgram,
  DEFAULT_CONFIG,
  type Definition,
  SchemaGenerator,
  ts,
} from "ts-json-schema-generator";

const BASE_CONFIG = join(import.meta.dirname, "../../config/tsconfig.base.json");

/** The types of what the command reads and prints for a problem, with each action's result under that action's name. */
function sourceOf(problem: string, actions: readonly string[]): string {
  const ownFields = (action: string): string => {
    if (action === "list") return "Solution";
    const fields = `Results<Solution>["${action}"]`;
    if (action !== "diverse" && action !== "best") return `${fields} & Facts`;
    // The generator cannot intersect a string with one of its values, so the facts' own `by` replaces the action's.
    return `Omit<${fields}, "reference" | keyof Facts> & Facts & Compared`;
  };
  return `
    import type { Results, Shapes } from "@div/catalogue";
    import type { Figures } from "@div/core";
    type Shape = Shapes["${problem}"];
    type Facts = Shape["facts"];
    interface Compared {
      /** Under a tolerance: the best solution. Under --summary it has only its value and its figures. */
      reference?: (Solution & Scored) | Scored;
    }
    interface Scored {
      value: number;
      figures?: Figures;
    }
    interface KeptColumns {
      /** Under --keep: the kept cells by the kind of thing, its name and the column. */
      kept?: Record<string, Record<string, Record<string, string>>>;
    }
    export type Solution = Shape["solution"];
    export type Instance = Shape["instance"];
    ${actions.map((action) => `export type ${action} = ${ownFields(action)} & KeptColumns;`).join("\n")}
    export type Result = ${actions.join(" | ")};`;
}

/** The schemas by their file names, such as `cuts.result.json`. They refuse any field that the types lack. */
export function closedSchemas(problems: readonly string[], actions: readonly string[]): Map<string, Definition> {
  const folder = mkdtempSync(join(tmpdir(), "div-schemas-"));
  const fileOf = (problem: string): string => join(folder, `${problem}.ts`);
  try {
    const tsconfig = join(folder, "tsconfig.json");
    for (const problem of problems) writeFileSync(fileOf(problem), sourceOf(problem, actions));
    writeFileSync(tsconfig, JSON.stringify({ extends: BASE_CONFIG, files: problems.map(fileOf), include: [] }));
    const config = { ...DEFAULT_CONFIG, tsconfig, skipTypeCheck: true };
    const program = createProgram(config);
    const schemaOf = (problem: string, type: string): Definition => {
      const statements = program.getSourceFile(fileOf(problem))?.statements ?? [];
      const roots = statements.filter((node) => ts.isTypeAliasDeclaration(node) && node.name.text === type);
      const generator = new SchemaGenerator(program, createParser(program, config), createFormatter(config), config);
      return generator.createSchemaFromNodes(roots);
    };
    return new Map(
      problems.flatMap((problem) => [
        [`${problem}.instance.json`, schemaOf(problem, "Instance")],
        [`${problem}.result.json`, schemaOf(problem, "Result")],
      ]),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A schema as it is shipped. It allows further fields, since a later release may add some. */
export function shippedText(schema: Definition): string {
  const open = (name: string, value: unknown): unknown =>
    name === "additionalProperties" && value === false ? undefined : value;
  return `${JSON.stringify(schema, open, 2)}\n`;
}
