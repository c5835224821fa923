import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, join, relative, resolve } from "node:path";
import ts from "typescript";

/** What a package may import. */
interface Layer {
  readonly uses: readonly string[];
  /** Whether it may depend on libraries from outside the workspace. */
  readonly libraries?: boolean;
  /** Whether it runs only in Node. */
  readonly node?: boolean;
}

const SOLVERS = ["core", "lattice", "flow", "sfm", "disjoint", "problem", "near", "diverse"];

/** The layering of `packages/`. Any other package there is a problem. The apps may use every package's public entry. */
function layersWith(problems: readonly string[]): Record<string, Layer> {
  return {
    ...Object.fromEntries(problems.map((name) => [name, { uses: SOLVERS }])),
    core: { uses: [] },
    lattice: { uses: ["core"] },
    flow: { uses: ["core"] },
    sfm: { uses: ["core", "lattice"] },
    disjoint: { uses: ["core", "lattice"] },
    problem: { uses: ["core", "lattice"] },
    near: { uses: ["core", "lattice", "flow", "problem"] },
    diverse: { uses: ["core", "lattice", "flow", "sfm", "disjoint", "problem", "near"] },
    catalogue: { uses: [...SOLVERS, ...problems] },
    io: { uses: ["core", "catalogue"], libraries: true },
    views: { uses: ["core", "catalogue"], libraries: true },
    report: { uses: ["core", "flow", "catalogue", "views"], libraries: true },
    runner: { uses: [...SOLVERS, ...problems, "catalogue", "io", "report"], libraries: true },
    sweep: { uses: [...SOLVERS, ...problems, "catalogue", "io", "runner"], libraries: true, node: true },
  };
}

/** What a file imports or exports from, as it is written. */
export function importsOf(file: string): string[] {
  return ts.preProcessFile(readFileSync(file, "utf8"), true, true).importedFiles.map(({ fileName }) => fileName);
}

function layerFault(layer: Layer, specifier: string): string | undefined {
  if (isBuiltin(specifier)) return layer.node ? undefined : "which a browser does not have";
  if (!specifier.startsWith("@div/")) return layer.libraries ? undefined : "but may use no outside library";
  return layer.uses.includes(specifier.split("/")[1]) ? undefined : "which is not below it";
}

function importFault(
  folder: string,
  file: string,
  declared: string[],
  specifier: string,
  layer?: Layer,
): string | undefined {
  if (specifier.startsWith(".")) {
    return relative(folder, resolve(dirname(file), specifier)).startsWith("..")
      ? "which is outside its package"
      : undefined;
  }
  // The catalogue reaches past the entries, so that a bundle can hold the descriptions without the solvers.
  const isDescription = basename(folder) === "catalogue" && specifier.endsWith("/description");
  // The report takes the views as markup and as scripts, which need no browser.
  const isInlined = basename(folder) === "report" && /^@div\/views\/(still|scripts)$/.test(specifier);
  if (/^@div\/[^/]+\//.test(specifier) && !isDescription && !isInlined) return "which is not a public entry";
  const listed = isBuiltin(specifier) || declared.some((name) => `${specifier}/`.startsWith(`${name}/`));
  return (layer && layerFault(layer, specifier)) ?? (listed ? undefined : "which its package.json does not list");
}

function packageFaults(root: string, path: string, layer?: Layer): string[] {
  const folder = join(root, path);
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  // The catalogue, the runner and the views are never published, so a package that uses them bundles them.
  const bundled = Object.keys(devDependencies ?? {}).filter(
    (name) => !layer || ["@div/catalogue", "@div/runner", "@div/views"].includes(name),
  );
  const declared = [...Object.keys(dependencies ?? {}), ...bundled];
  const faults = declared.flatMap((specifier) => {
    const fault = layer && layerFault(layer, specifier);
    return fault ? [`${path}/package.json depends on ${specifier}, ${fault}`] : [];
  });
  const source = join(folder, "src");
  const names = existsSync(source) ? readdirSync(source, { recursive: true, encoding: "utf8" }) : [];
  for (const name of names.filter((entry) => entry.endsWith(".ts"))) {
    for (const found of importsOf(join(source, name))) {
      const fault = importFault(folder, join(source, name), declared, found, layer);
      if (fault) faults.push(`${path}/src/${name} imports ${found}, ${fault}`);
    }
  }
  return faults;
}

/** One line for each import or dependency in a workspace that goes against the layering. */
export function layeringFaults(root: string): string[] {
  const inside = (folder: string): string[] =>
    readdirSync(join(root, folder)).filter((name) => existsSync(join(root, folder, name, "package.json")));
  const fixed = layersWith([]);
  const layers = layersWith(inside("packages").filter((name) => !Object.hasOwn(fixed, name)));
  return [
    ...inside("packages").flatMap((name) => packageFaults(root, `packages/${name}`, layers[name])),
    ...inside("apps").flatMap((name) => packageFaults(root, `apps/${name}`)),
  ];
}
