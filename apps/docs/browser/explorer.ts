import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import { ROOT } from "../site/pages.js";

/** The built command. */
export const CLI = join(ROOT, "apps/cli/dist/main.js");

export const example = (name: string) => readFileSync(join(ROOT, "examples", name), "utf8");

/** The explorer, used as a person would use it. It notes every request and every fault of the page. */
export class Explorer {
  readonly requests: string[] = [];
  readonly faults: string[] = [];

  constructor(readonly page: Page) {
    page.context().on("request", (request) => this.requests.push(request.url()));
    page.on("pageerror", (error) => this.faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && this.faults.push(message.text()));
  }

  static async open(browser: Browser, url: string, options: BrowserContextOptions = {}): Promise<Explorer> {
    const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
    context.setDefaultTimeout(40_000);
    const explorer = new Explorer(await context.newPage());
    await explorer.page.goto(url);
    return explorer;
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  button(name: string | RegExp, within: Locator | Page = this.page): Locator {
    return within.getByRole("button", { name, exact: true });
  }

  get result(): Locator {
    return this.page.getByRole("region", { name: "Result", exact: true });
  }

  /** Waits until nothing is being read or solved, and gives what the page then says. */
  async settled(): Promise<string> {
    await this.page.evaluate(() => new Promise((resume) => setTimeout(resume)));
    await this.page.getByRole("progressbar").waitFor({ state: "detached" });
    return this.page.locator(".bar [role=status]").innerText();
  }

  async press(name: string | RegExp, within?: Locator): Promise<string> {
    await this.button(name, within).click();
    return this.settled();
  }

  async set(label: string, text: string): Promise<string> {
    await this.field(label).fill(text);
    await this.field(label).blur();
    return this.settled();
  }

  /** Types a name in a search and takes the first match. */
  async pick(label: string, name: string): Promise<string> {
    await this.page.getByRole("searchbox", { name: label, exact: true }).fill(name);
    await this.page.keyboard.press("Enter");
    return this.settled();
  }

  async drop(files: Record<string, string | Uint8Array>): Promise<string> {
    const encoded = Object.entries(files).map(([name, data]) => [name, Buffer.from(data).toString("base64")]);
    const dataTransfer = await this.page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      for (const [name, text] of all) {
        transfer.items.add(new File([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))], name));
      }
      return transfer;
    }, encoded);
    const dock = this.page.locator(".dock");
    const before = await dock.textContent();
    await this.page.getByRole("main").dispatchEvent("drop", { dataTransfer });
    await this.page.waitForFunction((text) => document.querySelector(".dock")?.textContent !== text, before);
    return this.settled();
  }

  /** Finds a row of the result, and presses one of the buttons for an element in it. */
  async steer(row: string, verb: string, element = row): Promise<string> {
    await this.result.getByRole("searchbox").fill(row);
    const verbs = this.result
      .getByRole("group", { name: element })
      .filter({ has: this.button(verb) })
      .last();
    if (!(await verbs.isVisible())) await this.result.getByRole("button", { name: row }).first().click();
    return this.press(verb, verbs);
  }

  async download(button: string): Promise<{ name: string; bytes: Buffer; text: string }> {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.button(button).click()]);
    const bytes = readFileSync(await file.path());
    return { name: file.suggestedFilename(), bytes, text: String(bytes) };
  }

  async json() {
    return JSON.parse((await this.download("JSON")).text);
  }

  /** What the command that the page shows gives in a shell, on the files that the page offers with it. */
  async jsonOfCommand() {
    const folder = mkdtempSync(join(tmpdir(), "div-explorer-"));
    const toggle = this.page.getByText("The same from a terminal");
    await toggle.click();
    const line = await this.field("The command").inputValue();
    for (const button of await this.button(/^Download /).all()) {
      const label = (await button.getAttribute("aria-label")) as string;
      writeFileSync(join(folder, label.slice("Download ".length)), (await this.download(label)).bytes);
    }
    await toggle.click();
    try {
      const script = `div() { "$DIV_NODE" "$DIV_CLI" "$@"; }; ${line} --json`;
      const env = { DIV_NODE: process.execPath, DIV_CLI: CLI };
      const printed = execFileSync("/bin/sh", ["-c", script], { cwd: folder, env, stdio: "pipe", maxBuffer: 2 ** 30 });
      return JSON.parse(String(printed));
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}
