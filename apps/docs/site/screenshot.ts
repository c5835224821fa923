// Makes pictures/explorer.png from the example of a town's roads: npm --prefix apps/docs run screenshot
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildExplorer } from "@div/explorer/build";
import { Explorer } from "../browser/explorer.js";
import { startBrowser } from "../browser/harness.js";
import { MANUAL, ROOT } from "./pages.js";

const folder = mkdtempSync(join(tmpdir(), "div-screenshot-"));
const browser = await startBrowser();
try {
  const file = join(folder, "div.html");
  writeFileSync(file, await buildExplorer());
  const explorer = await Explorer.open(browser, pathToFileURL(file).href, {
    viewport: { width: 1440, height: 880 },
    deviceScaleFactor: 0.75,
  });
  await explorer.press(/^A cordon through a town/);
  await explorer.page.screenshot({ path: join(ROOT, MANUAL, "pictures/explorer.png") });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
