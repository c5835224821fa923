import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { launch } from "./bundle.js";
import { div, folder } from "./support.js";

test("div app writes one page that may connect nowhere", async () => {
  const path = join(folder(), "div.html");
  expect(await launch(["app", "--output", path, "--quiet"]).ended).toEqual({ exit: 0, out: "", err: "" });
  expect(readFileSync(path, "utf8")).toMatch(/^<!doctype html>[\s\S]{0,400}content="default-src 'none';/);
});

test("it takes nothing else, and writes nothing but a page", async () => {
  const place = folder();
  const output = ["--output", join(place, "div.html")];
  for (const args of [[], ["in.csv", ...output], ["--json", ...output], ["--output", join(place, "in.csv")]]) {
    expect(await div("app", ...args)).toMatchObject({ exit: 2, err: expect.stringContaining(".html") });
  }
  expect(readdirSync(place)).toEqual([]);
  expect((await div("app", "--help")).out).toContain("Usage: div app --output FILE.html");
});
