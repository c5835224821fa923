import { existsSync } from "node:fs";
import { posix } from "node:path";
import type { MarkdownRenderer } from "vitepress";
import { BORROWED, MANUAL, PAGE_PATH, ROOT } from "./pages.js";

type Token = ReturnType<MarkdownRenderer["parse"]>[number];

const SOURCES = new Map([...BORROWED].map(([source, page]) => [page, source]));

/** The page that shows a file of the repository, if one does. */
function pageOf(file: string): string | undefined {
  const inManual = file.startsWith(`${MANUAL}/`) && file.endsWith(".md");
  return inManual ? file.slice(MANUAL.length + 1) : BORROWED.get(file);
}

function retarget(open: Token, close: Token, source: string): void {
  const [, path, anchor] = /^([^#]*)(.*)$/.exec(open.attrGet("href") ?? "") ?? [];
  if (!path || /^(\/|[a-z]+:)/.test(path)) return;
  const file = posix.join(posix.dirname(source), path);
  const page = pageOf(file);
  if (page) {
    open.attrSet("href", `/${page}${anchor}`);
    return;
  }
  if (!existsSync(`${ROOT}/${file}`)) throw new Error(`${source} links to ${file}, which does not exist`);
  Object.assign(open, { type: "file_open", tag: "span", attrs: [["title", file]] });
  Object.assign(close, { type: "file_close", tag: "span" });
}

/** A token, inside a link if it is the path of a page. */
function linked(token: Token, make: (type: string, nesting: 1 | -1) => Token): Token[] {
  if (token.type !== "code_inline" || !PAGE_PATH.test(token.content)) return [token];
  const open = make("link_open", 1);
  open.attrSet("href", `/${pageOf(token.content)}`);
  return [open, token, make("link_close", -1)];
}

/**
 * Makes links that are written for the repository work on the site. A link to a README leads to its page, and a link to
 * a file that has no page, such as a source file, becomes plain text.
 */
export function repositoryLinks(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("repository_links", ({ tokens, env, Token }) => {
    const make = (type: string, nesting: 1 | -1): Token => new Token(type, "a", nesting);
    for (const block of tokens) block.children &&= block.children.flatMap((token) => linked(token, make));
    const source = SOURCES.get(env.relativePath) ?? `${MANUAL}/${env.relativePath}`;
    let open: Token | undefined;
    for (const token of tokens.flatMap((block) => block.children ?? [])) {
      if (token.type === "link_open") open = token;
      else if (token.type === "link_close" && open) retarget(open, token, source);
    }
  });
}
