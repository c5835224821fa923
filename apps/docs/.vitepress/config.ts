import { defineConfig } from "vitepress";
import { repositoryLinks } from "../site/links.js";
import { nav, sidebar } from "../site/navigation.js";

export default defineConfig({
  title: "div",
  description: "Several really different optimal answers: minimum cuts, stable matchings and market-clearing prices",
  themeConfig: { nav, sidebar, outline: [2, 3], search: { provider: "local" } },
  // The pages are plain Markdown, in which braces are sets and not attributes.
  markdown: { attrs: { disable: true }, config: repositoryLinks },
  vite: { build: { chunkSizeWarningLimit: 2000 } },
});
