import { createHash } from "node:crypto";
import { parse, relative } from "node:path";
import { defineConfig, type Options } from "tsup";

const built = new Set<string>();

/**
 * Builds what each dynamic import loads as one file that holds all it needs. A job then loads about three files, where
 * shared chunks would make a dozen, and each file costs more at the start than the code that is repeated in it.
 */
const wholeChunks: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "whole-chunks",
  setup(build) {
    build.onResolve({ filter: /./ }, async ({ kind, path, resolveDir }) => {
      if (kind !== "dynamic-import" || path.startsWith("node:")) return undefined;
      const { path: entry, errors } = await build.resolve(path, { kind: "import-statement", resolveDir });
      if (errors.length > 0) return { errors };
      const name = `${parse(entry).name}-${createHash("sha256").update(relative(".", entry)).digest("hex").slice(0, 6)}`;
      if (!built.has(name)) {
        built.add(name);
        const own = { entryPoints: { [name]: entry }, plugins: [wholeChunks], write: true };
        await build.esbuild.build({ ...build.initialOptions, ...own });
      }
      return { path: `./${name}.js`, external: true };
    });
  },
};

/** One self-contained program, of which a job loads only the parts that it runs. */
export default defineConfig({
  entry: ["src/main.ts"],
  format: "esm",
  platform: "node",
  target: "node20.19",
  noExternal: [/./],
  splitting: false,
  removeNodeProtocol: false,
  esbuildPlugins: [wholeChunks],
  // Less to parse at each start. Set DIV_PROFILE to keep the names.
  minify: !process.env.DIV_PROFILE,
  clean: true,
  // Bundled CommonJS libraries still call `require`, but only for Node's own modules.
  banner: { js: "var require = process.getBuiltinModule;" },
});
