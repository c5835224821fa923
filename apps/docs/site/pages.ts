import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The repository's root. */
export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** The manual's folder, from the root. */
export const MANUAL = "apps/docs";

/** The folders under `packages/` that are published. */
export const PACKAGES = readdirSync(`${ROOT}/packages`, { withFileTypes: true })
  .filter((entry) => !JSON.parse(readFileSync(`${ROOT}/packages/${entry.name}/package.json`, "utf8")).private)
  .map((entry) => entry.name)
  .sort();

/** The files outside the manual that are also pages of the site: from the path in the repository to the page. */
export const BORROWED: ReadonlyMap<string, string> = new Map([
  ...PACKAGES.map((name) => [`packages/${name}/README.md`, `packages/${name}.md`] as const),
  ["apps/cli/README.md", "packages/cli.md"],
  ["CONTRIBUTING.md", "contributing.md"],
]);

/** A package's README is also its page on npm, where a relative link breaks. So it names a page by its path, as code. */
export const PAGE_PATH = /^(apps\/docs\/[\w/-]+|CONTRIBUTING)\.md$/;
