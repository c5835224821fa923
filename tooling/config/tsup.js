/**
 * The build of a library package: one entry, as ESM and CJS, with declarations for both.
 * @type {import("tsup").Options}
 */
export default {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2023",
  // A bundle turns constants into variables, which slows hot loops. This inlines them, and keeps names and lines.
  minifySyntax: true,
  // `npm run typecheck` checks the types, once for all packages.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
};
