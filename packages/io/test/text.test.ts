import { InputError, joinNotes, LimitError } from "@div/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ByteInterner } from "../src/bytes/interner.js";
import { NumberScanner } from "../src/bytes/number-scanner.js";
import { jsonPlace, keysInOrder, parseJson } from "../src/json/parse.js";
import { readText, readUtf8 } from "../src/text/decode.js";
import { file } from "./support.js";

const TEXT = "name,price\nZoë,€5\n";
const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe("text", () => {
  test.each([
    ["a mark", `\ufeff${TEXT}`],
    ["CRLF", TEXT.replaceAll("\n", "\r\n")],
    ["CR", TEXT.replaceAll("\n", "\r")],
    ["an end-of-file byte", `${TEXT}\x1a`],
    ["UTF-16LE", utf16(`\ufeff${TEXT}`)],
    ["UTF-16BE", utf16(`\ufeff${TEXT}`).swap16()],
    ["unmarked UTF-16LE", utf16(TEXT)],
    ["unmarked UTF-16BE", utf16(TEXT).swap16()],
  ])("reads %s", (_, content) => {
    const notes = [];
    expect(readText(file(content), {}, notes)).toBe(TEXT);
    expect(notes).toEqual([]);
  });

  test("reads Windows-1252 with a note, and other code pages when they are named or declared", () => {
    const notes = [];
    expect(readText(file(Buffer.from("name,price\nZo\xeb,\x805\n", "latin1")), {}, notes)).toBe(TEXT);
    expect(joinNotes(notes).join()).toMatch(/Windows-1252.*`encoding`/);
    const cyrillic = Buffer.from([0xc8, 0xe2, 0xe0, 0xed]);
    expect(() => readText(file(cyrillic), {}, [])).toThrow(/`encoding`/);
    expect(readText(file(cyrillic), { encoding: "windows-1251" }, [])).toBe("Иван");
    const declared = Buffer.concat([Buffer.from('<?xml version="1.0" encoding="windows-1251"?>'), cyrillic]);
    expect(readText(file(declared), {}, [])).toMatch(/Иван$/);
  });

  test.each([
    [[0x1f, 0x8b, 8], /gzip/],
    [[0xd0, 0xcf, 0x11, 0xe0], /old \.xls/],
    [[0x89, 0x50, 0, 0, 1], /binary/],
    [[0xc3, 0xa9, 0x0a, 0xe9], /line 2: this is not valid UTF-8/],
  ])("refuses %j", (bytes, message) => {
    expect(() => readText(file(Uint8Array.from(bytes)), {}, [])).toThrow(message);
  });

  test("gives the same text as bytes, at any alignment", () => {
    const text = fc.string({ unit: fc.constantFrom("a", "a", "a", "1", "\n", "\r", "é", "\x0e") });
    fc.assert(
      fc.property(text, fc.nat(3), (content, offset) => {
        const source = file(file(" ".repeat(offset) + content).bytes.subarray(offset));
        expect(new TextDecoder().decode(readUtf8(source, {}, []))).toBe(readText(source, {}, []));
      }),
    );
  });
});

describe("JSON", () => {
  test("agrees with JSON.parse", () => {
    fc.assert(
      fc.property(fc.json({ stringUnit: "binary" }), (text) => {
        fc.pre(!/\d{16}/.test(text.replace(/\.\d+/g, "")));
        expect(JSON.stringify(parseJson(text, "f"))).toBe(JSON.stringify(JSON.parse(text)));
      }),
    );
  });

  test("keeps Python's constants, long ids, the order of keys and __proto__", () => {
    expect(parseJson("[Infinity, -Infinity, NaN, 9007199254740993]", "f")).toEqual([
      Infinity,
      -Infinity,
      NaN,
      "9007199254740993",
    ]);
    const object = parseJson('{"b": 1, "2": 1, "__proto__": [], "1": 1}', "f") as object;
    expect(keysInOrder(object)).toEqual(["b", "2", "__proto__", "1"]);
    expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
  });

  test.each([
    ['{\n"a": 1,\n"a": 2}', 'f, line 3: the key "a" appears twice'],
    ["[1,\n2,\n]", /line 3: .*after the comma/],
    ["{\n'a': 1}", /line 2: .*double quotes/],
    ['{"a":\n[1', /line 2: .*the end of the file/],
    ["[01]", InputError],
    ["[".repeat(1_000_000), LimitError],
  ])("refuses faulty text %#", (text, error) => {
    expect(() => parseJson(text, "f")).toThrow(error);
  });

  test("finds the line of a path", () => {
    expect(jsonPlace('{"a": [1,\n{"b c":\n2}]}', "f", ["a", 1, "b c"])).toEqual({
      file: "f",
      line: 3,
      path: 'a[1]["b c"]',
    });
  });
});

describe("bytes", () => {
  test("the interner numbers names as a map does, also as it grows", () => {
    const names = Array.from({ length: 30_000 }, (_, at) => `é${(at * at) % 9973}`);
    const interner = new ByteInterner(file(names.join("")).bytes);
    const numbers = new Map([...new Set(names)].map((name, number) => [name, number]));
    let at = 0;
    const found = names.map((name) => {
      at += name.length + 1;
      return interner.intern(at - name.length - 1, at);
    });
    expect(found).toEqual(names.map((name) => numbers.get(name)));
    expect(interner.names()).toEqual([...numbers.keys()]);
  });

  test("the scanner gives what Number gives", () => {
    fc.assert(
      fc.property(fc.stringMatching(/^-?\d{1,12}(\.\d{1,12})?$/), (text) => {
        const scanner = new NumberScanner(file(`,${text},`).bytes);
        expect([scanner.scan(1), scanner.end]).toEqual([Number(text), text.length + 1]);
      }),
      { numRuns: 1000 },
    );
  });
});
