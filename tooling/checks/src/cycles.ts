import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { importsOf } from "./layering.js";

/** The source files of all packages and apps, as paths from the root. */
function sourceFiles(root: string): string[] {
  return ["packages", "apps"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(group, name, "src")))
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
    )
    .filter((file) => file.endsWith(".ts"))
    .sort();
}

/** The file that an import would be in the workspace. */
function targetOf(file: string, specifier: string): string {
  if (specifier.startsWith(".")) return join(dirname(file), specifier).replace(/\.js$/, ".ts");
  const [scope, name, entry = "index"] = specifier.split("/");
  return scope === "@div" ? join("packages", name, "src", `${entry}.ts`) : specifier;
}

/** One line for each import that closes a cycle of source files. Imports of types and imports on demand count too. */
export function importCycles(root: string): string[] {
  const unvisited = new Set(sourceFiles(root));
  const cycles: string[] = [];
  const visit = (file: string, path: readonly string[]): void => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    if (!unvisited.delete(file)) return;
    for (const specifier of new Set(importsOf(join(root, file)))) visit(targetOf(file, specifier), [...path, file]);
  };
  for (const file of unvisited) visit(file, []);
  return cycles;
}
