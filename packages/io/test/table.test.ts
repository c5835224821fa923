import { joinNotes, LimitError } from "@div/core";
import { describe, expect, test } from "vitest";
import type { TableOptions } from "../src/index.js";
import { numberReader } from "../src/table/numbers.js";
import { readTable } from "../src/table/read.js";
import { file, sheet, workbook } from "./support.js";

const read = (content: string | Uint8Array, options: TableOptions = {}) => readTable(file(content), options, []);

async function numbers(content: string | Uint8Array, options: TableOptions = {}) {
  const table = await read(content, options);
  const number = numberReader(table, [1], 0, options);
  return table.rows.map((_, row) => number(row, 1));
}

describe("tables", () => {
  test.each([
    "id,n\n007,2",
    "id;n\n007;2\n",
    "id\tn\n007\t2\n",
    "id|n\n007|2\n",
    "id   n\n  007 2\n",
    "sep=:\nid:n\n007:2\n",
    ' id , "n" \n "007" ,2\n',
    'id,n\n="007",2\n',
    "# made; by; hand\nid,n\n\n007,2\n",
    "Report\n\nid,n\n007,2\n",
    "Report, May;\nid;n\n007;2\n",
    ",,,\n,id,,n,\n,,,\n,007,,2,\n",
    "```csv\nid,n\n007,2\n```\n",
  ])("reads %j", async (content) => {
    expect((await read(content)).rows).toEqual([
      ["id", "n"],
      ["007", "2"],
    ]);
  });

  test("keeps each row's line through quoted line breaks, comments and gaps", async () => {
    const { rows, lines } = await read('a,"x\n""y"", z"\n\n# note\n#1,5" disk\n');
    expect(rows).toEqual([
      ["a", 'x\n"y", z'],
      ["#1", '5" disk'],
    ]);
    expect(lines).toEqual([1, 5]);
    await expect(read('a,b\nc,"d\ne,f\n')).rejects.toThrow(/line 2: a quote is never closed/);
  });

  test.each<[string, number[]]>([
    ["a;1,5\nb;1.234", [1.5, 1234]],
    ["a;1.5\nb;1,234", [1.5, 1234]],
    ["a;1.234.567\nb;2.000", [1234567, 2000]],
    ['a,"$1,200"\nb,-$3.50\nc,(4)', [1200, -3.5, -4]],
    ["a;1 200,50 CHF\nb;CHF 1'000", [1200.5, 1000]],
    ["a;0,125\nb;1,250", [0.125, 1.25]],
    ["a,NA\nb,inf\nc,1e3\nd,", [NaN, Infinity, 1000, NaN]],
  ])("reads the numbers of %j", async (content, values) => {
    expect(await numbers(content)).toEqual(values);
  });

  test("asks for --decimal where the numbers do not show the mark", async () => {
    for (const content of ["a;1.234", "a;1,234", "a\t1,234", "a;1,5\nb;2.5"]) {
      await expect(numbers(content)).rejects.toThrow(/line 1, column 2: .*`decimal/);
    }
    expect(await numbers("a;1.234", { decimal: "comma" })).toEqual([1234]);
    expect(await numbers("a;1.234", { decimal: "point" })).toEqual([1.234]);
    await expect(numbers("a;1,5", { decimal: "point" })).rejects.toThrow(/"1,5"/);
    await expect(numbers("a,0x10")).rejects.toThrow(/expected a number/);
  });
});

describe("workbooks", () => {
  test("takes numeric cells as they are, beside text in any locale", async () => {
    const rows = [
      ["a", 1.234],
      ["b", "2,5"],
      ["c", 0.1 + 0.2],
    ];
    expect(await numbers(workbook({ S: sheet(rows) }))).toEqual([1.234, 2.5, 0.3]);
  });

  test("never takes an error or a formula with no value for a blank", async () => {
    for (const cell of ['<c t="e"><v>#DIV/0!</v></c>', "<c><f>1+1</f><v></v></c>"]) {
      const bytes = workbook({ S: `<row><c><v>1</v></c>${cell}</row>` });
      await expect(numbers(bytes)).rejects.toThrow(/line 1, column 2: expected a number/);
    }
  });

  test("reads a far-away cell without the cells between", async () => {
    const far = '<row r="1048576"><c r="XFD1048576"><v>3</v></c></row>';
    const table = await read(workbook({ S: sheet([[1, 2]]) + far }));
    expect(table).toMatchObject({
      rows: [
        ["1", "2"],
        ["", "", "3"],
      ],
      lines: [1, 1048576],
      positions: [1, 2, 16384],
    });
  });

  test("picks a sheet", async () => {
    const bytes = workbook({ "Read me": sheet([["hello"]]), First: sheet([["a", 1]]), Second: sheet([["a", 2]]) });
    expect(joinNotes((await read(bytes)).notes).join()).toMatch(/read sheet "First".*`sheet`/);
    expect(await numbers(bytes, { sheet: "second" })).toEqual([2]);
    expect(await numbers(bytes, { sheet: 3 })).toEqual([2]);
    await expect(read(bytes, { sheet: "Secnd" })).rejects.toThrow(/did you mean "Second"/);
  });

  test.each<[string, number, 0 | 6]>([
    ["too large", 4e9, 0],
    ["smaller than it is", 100, 6],
  ])("refuses a part that claims to be %s", async (_, size, level) => {
    const bytes = Buffer.from(workbook({ S: sheet([["a", 1]]) + " ".repeat(1e6) }, level));
    bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
    await expect(read(bytes)).rejects.toThrow(LimitError);
  });
});
