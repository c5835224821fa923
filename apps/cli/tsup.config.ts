import { createHash } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join, parse, relative, resolve } from "node:path";
import { bundleViews } from "@div/config/views";
import { buildExplorer } from "@div/explorer/build";
import { defineConfig, type Options } from "tsup";

bundleViews();

const piscina = dirname(createRequire(resolve("../../packages/sweep/package.json")).resolve("piscina"));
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
        const own = { entryPoints: { [name]: entry }, plugins: [withoutOptional, wholeChunks], write: true };
        await build.esbuild.build({ ...build.initialOptions, ...own });
      }
      return { path: `./${name}.js`, external: true };
    });
  },
};

/** Optional parts of the queue's and the pool's libraries. They carry on without them, as if they were not installed. */
const withoutOptional: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "without-optional",
  setup(build) {
    const filter = /^(?:pg|@valkey\/valkey-glide|@napi-rs\/nice|msgpackr-extract)$/;
    build.onResolve({ filter }, ({ path }) => ({ path, namespace: "absent" }));
    build.onLoad({ filter, namespace: "absent" }, ({ path }) => ({ contents: `throw new Error("no ${path}");` }));
  },
};

/** One self-contained program, of which a job loads only the parts that it runs. */
export default defineConfig({
  entry: {
    main: "src/main.ts",
    search: "src/search/thread.ts",
    // A sweep starts threads on these two files, which it looks for beside itself.
    thread: "../../packages/sweep/src/thread.ts",
    worker: join(piscina, "worker.js"),
  },
  define: { __dirname: "import.meta.dirname" },
  format: "esm",
  platform: "node",
  target: "node20.19",
  noExternal: [/./],
  splitting: false,
  removeNodeProtocol: false,
  esbuildPlugins: [withoutOptional, wholeChunks],
  // Less to parse at each start. Set DIV_PROFILE to keep the names; constants are still inlined, which hot loops need.
  minify: !process.env.DIV_PROFILE,
  minifySyntax: true,
  clean: true,
  // Bundled CommonJS libraries still call `require`, but only for Node's own modules.
  banner: { js: "var require = process.getBuiltinModule;" },
  // What `div app` writes.
  onSuccess: async () => writeFile("dist/explorer.html", await buildExplorer()),
});
