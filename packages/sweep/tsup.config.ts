import library from "@div/config/tsup";

/** The threads run a file of their own. The runner is bundled, without the pictures that a sweep never draws. */
export default {
  ...library,
  entry: ["src/index.ts", "src/thread.ts"],
  dts: { ...library.dts, entry: "src/index.ts" },
  platform: "node",
  shims: true,
  // The descriptions are no public entries of their packages.
  noExternal: [/\/description$/],
  external: ["@div/report"],
};
