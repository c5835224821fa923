// Writes the pages that are not committed: the packages' READMEs, the explorer, and the API from TSDoc.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildExplorer } from "@div/explorer/build";
import { Application } from "typedoc";
import { BORROWED, MANUAL, ROOT } from "./pages.js";

const site = join(ROOT, MANUAL);

rmSync(join(site, "packages"), { recursive: true, force: true });
mkdirSync(join(site, "packages"));
for (const [source, page] of BORROWED) copyFileSync(join(ROOT, source), join(site, page));

mkdirSync(join(site, "public"), { recursive: true });
writeFileSync(join(site, "public/playground.html"), await buildExplorer());

const typedoc = await Application.bootstrapWithPlugins({ options: join(site, "site/typedoc.json") });
const project = await typedoc.convert();
if (project) {
  for (const entry of project.children ?? []) entry.name = entry.name.replace(/\/src$/, "");
  await typedoc.generateOutputs(project);
}
if (!project || typedoc.logger.hasErrors()) process.exit(1);
