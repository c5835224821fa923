import { excerpt } from "./excerpt.js";

/** Runs snippets. Each function resolves to what was printed. */
export interface Runner {
  program(source: string, language: string): Promise<string>;
  command(line: string): Promise<string>;
}

interface Block {
  readonly language: string;
  /** The line numbers of the two fences, from 0. */
  readonly open: number;
  readonly close: number;
  readonly indent: string;
  body: string[];
}

function blocksOf(lines: string[]): Block[] {
  const blocks: Block[] = [];
  for (let open = 0; open < lines.length; open++) {
    const [, indent, fence, language] = /^( *)(`{3,})(\w*)/.exec(lines[open]) ?? [];
    if (!fence) continue;
    const close = lines.indexOf(indent + fence, open + 1);
    if (close < 0) throw new Error(`the block at line ${open + 1} is not closed`);
    const body = lines.slice(open + 1, close).map((line) => line.slice(indent.length));
    blocks.push({ language, open, close, indent, body });
    open = close;
  }
  return blocks;
}

const linesOf = (output: string) => (output === "" ? [] : output.replace(/\n$/, "").split("\n"));

async function replaySession({ body, open }: Block, runner: Runner): Promise<string[]> {
  const prompts = body.flatMap((line, i) => (line.startsWith("$ ") ? [i] : []));
  if (prompts[0] !== 0) throw new Error(`the console block at line ${open + 1} does not start with a command`);
  const lines: string[] = [];
  for (const [n, at] of prompts.entries()) {
    const output = linesOf(await runner.command(body[at].slice(2)));
    lines.push(body[at], ...excerpt(body.slice(at + 1, prompts[n + 1]), output));
  }
  return lines;
}

/**
 * Runs a page's snippets in order, and gives the page with their true output. A `js` or `python` block is a program, and a `text`
 * block directly after it is its output. In a `console` block, each `$ ` line is a command followed by its output.
 */
export async function replay(markdown: string, runner: Runner): Promise<string> {
  const lines = markdown.split("\n");
  const blocks = blocksOf(lines);
  for (const [i, block] of blocks.entries()) {
    if (block.language === "console") block.body = await replaySession(block, runner);
    if (block.language !== "js" && block.language !== "python") continue;
    const output = linesOf(await runner.program(block.body.join("\n"), block.language));
    const next = blocks[i + 1];
    const isOutput = next?.language === "text" && lines.slice(block.close + 1, next.open).join("") === "";
    if (isOutput) next.body = excerpt(next.body, output);
  }
  for (const { open, close, indent, body } of blocks.reverse()) {
    lines.splice(open + 1, close - open - 1, ...body.map((line) => line && indent + line));
  }
  return lines.join("\n");
}
