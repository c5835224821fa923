import type { DefaultTheme } from "vitepress";
import { PACKAGES } from "./pages.js";

function pages(folder: string, titles: Record<string, string>): DefaultTheme.SidebarItem[] {
  return Object.entries(titles).map(([name, text]) => ({ text, link: `${folder}/${name}` }));
}

function section(text: string, titles: Record<string, string>): DefaultTheme.SidebarItem {
  return { text, items: pages("/guide", titles) };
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
  section("Start", {
    "getting-started": "Getting started",
    explorer: "The explorer",
    reading: "Your own files",
    install: "Installing",
  }),
  section("Place people", { assignments: "When one side ranks", matchings: "When both sides rank" }),
  section("Find bottlenecks", { cuts: "Minimum cuts", "near-cuts": "Near-minimum cuts" }),
  section("Select, price and configure", {
    closures: "Backlogs and pits",
    prices: "Market prices",
    solutions: "Options with rules",
  }),
  section("Decide", {
    deciding: "From alternatives to a decision",
    steering: "Steering, explain and check",
    measures: "Choosing a measure and k",
  }),
  section("Automate and extend", {
    sweeps: "Many questions at once",
    languages: "From Python and R",
    lattices: "How the solutions are ordered",
    extending: "Your own lattice or measure",
  }),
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
