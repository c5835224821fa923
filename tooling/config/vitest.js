import { fileURLToPath } from "node:url";
import { bundleViews } from "./views.js";

/** @param {string} path @returns {string} */
const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Sends `@div/*` to each package's public entry in source form, so that tests need no build. */
export const sourceAliases = [
  { find: "@div/testing", replacement: beside("../testing/src/index.ts") },
  { find: "@div/views/still", replacement: beside("../../packages/views/src/still.ts") },
  { find: "@div/views/scripts", replacement: bundleViews() },
  { find: /^@div\/([a-z-]+)\/description$/, replacement: `${beside("../../packages/")}$1/src/description.ts` },
  { find: /^@div\/([a-z-]+)$/, replacement: `${beside("../../packages/")}$1/src/index.ts` },
];

/** @type {import("vitest/config").ViteUserConfig} */
export default {
  resolve: { alias: sourceAliases },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: [beside("./seed.js")],
    isolate: false,
    // A long run of the property tests takes as long as it takes.
    testTimeout: process.env.DIV_RUNS ? 0 : 120_000,
    hookTimeout: 120_000,
  },
};
