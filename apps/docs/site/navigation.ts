import type { DefaultTheme } from "vitepress";
import { PACKAGES } from "./pages.js";

function pages(folder: string, titles: Record<string, string>): DefaultTheme.SidebarItem[] {
  return Object.entries(titles).map(([name, text]) => ({ text, link: `${folder}/${name}` }));
}

function packagePages(folder: string, names: string[]): DefaultTheme.SidebarItem[] {
  return names.map((name) => ({ text: `@div/${name}`, link: `${folder}/${name}` }));
}

export const nav: DefaultTheme.NavItem[] = [
  { text: "Guide", link: "/guide/getting-started", activeMatch: "^/guide/" },
  { text: "Reference", link: "/reference/cli", activeMatch: "^/reference/" },
  { text: "Packages", link: "/packages/mincut", activeMatch: "^/packages/" },
  { text: "API", link: "/api/", activeMatch: "^/api/" },
  { text: "Explorer", link: "/playground" },
];

export const sidebar: DefaultTheme.SidebarItem[] = [
  {
    text: "Start",
    items: pages("/guide", { "getting-started": "Getting started", explorer: "The explorer", install: "Installing" }),
  },
  {
    text: "Problems",
    items: pages("/guide", {
      cuts: "Minimum cuts",
      "near-cuts": "Near-minimum cuts",
      assignments: "Assignments",
      matchings: "Stable matchings",
      prices: "Market prices",
      closures: "Selections with requirements",
      solutions: "Chains and implications",
    }),
  },
  {
    text: "Going further",
    items: pages("/guide", {
      deciding: "From alternatives to a decision",
      measures: "Choosing a measure and k",
      steering: "Steering, explain and check",
      sweeps: "Many questions at once",
      lattices: "How the solutions are ordered",
      extending: "Your own lattice or measure",
    }),
  },
  {
    text: "Reference",
    items: [
      ...pages("/reference", {
        cli: "The div command",
        "graph-formats": "Graph formats",
        formats: "Tables and other formats",
        limits: "Limits and compatibility",
        benchmarks: "Benchmarks",
        architecture: "Architecture",
        paper: "The paper",
      }),
      { text: "Contributing", link: "/contributing" },
    ],
  },
  { text: "Packages", collapsed: true, items: packagePages("/packages", [...PACKAGES, "cli"].sort()) },
  { text: "API", collapsed: true, items: packagePages("/api", PACKAGES) },
];
