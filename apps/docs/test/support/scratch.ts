import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PACKAGES, ROOT } from "../../site/pages.js";
import type { Runner } from "./snippets.js";

const CLI = join(ROOT, "apps/cli/dist/main.js");
/** Exit codes up to this are answers that a page may show. */
const LAST_ANSWER = 4;

/** A folder outside the checkout that has `examples/`, the built packages and the built `div`. */
export class Scratch implements Runner {
  readonly folder = mkdtempSync(join(tmpdir(), "div-snippets-"));
  readonly #programs = join(this.folder, "node_modules/.bin");

  constructor() {
    if (!existsSync(CLI)) throw new Error("the snippets run on the built packages; run `npm run build` first");
    cpSync(join(ROOT, "examples"), join(this.folder, "examples"), { recursive: true });
    const scope = join(this.folder, "node_modules/@div");
    mkdirSync(scope, { recursive: true });
    for (const name of PACKAGES) symlinkSync(join(ROOT, "packages", name), join(scope, name), "junction");
    mkdirSync(this.#programs);
    writeFileSync(join(this.#programs, "div"), '#!/bin/sh\nexec "$DIV_NODE" "$DIV_CLI" "$@"\n', { mode: 0o755 });
  }

  async program(source: string, language: string): Promise<string> {
    const [interpreter, file] = language === "python" ? ["python3", "snippet.py"] : [process.execPath, "snippet.mjs"];
    writeFileSync(join(this.folder, file), source);
    return (await this.#run(interpreter, [file], 0)).stdout;
  }

  async command(line: string): Promise<string> {
    const { stdout, stderr } = await this.#run("sh", ["-c", line], LAST_ANSWER);
    return stdout + stderr;
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }

  #run(file: string, args: string[], highestCode: number): Promise<{ stdout: string; stderr: string }> {
    const env = { PATH: `${this.#programs}:${process.env.PATH}`, DIV_NODE: process.execPath, DIV_CLI: CLI };
    return new Promise((resolve, reject) => {
      const child = execFile(file, args, { cwd: this.folder, env }, (error, stdout, stderr) => {
        if (!error || (typeof error.code === "number" && error.code <= highestCode)) resolve({ stdout, stderr });
        else reject(error);
      });
      child.stdin?.end();
    });
  }
}
