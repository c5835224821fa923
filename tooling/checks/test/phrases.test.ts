import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const root = join(import.meta.dirname, "../../..");

/** The places where a phrase is turned into a string by a plain template or by `+`, which prints [object Object]. */
function flattenedPhrases(program) {
  const checker = program.getTypeChecker();
  const places = [];
  const isPhrase = (node) => /\b(Phrase|Mention)\b/.test(checker.typeToString(checker.getTypeAtLocation(node)));
  const visit = (node) => {
    const inTemplate = ts.isTemplateSpan(node) && !ts.isTaggedTemplateExpression(node.parent.parent);
    const inSum = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
    const parts = inTemplate ? [node.expression] : inSum ? [node.left, node.right] : [];
    if (parts.some(isPhrase)) places.push(`${node.getSourceFile().fileName}: ${node.getText()}`);
    ts.forEachChild(node, visit);
  };
  for (const name of program.getRootFileNames()) visit(program.getSourceFile(name));
  return places;
}

test("a phrase is only ever joined with say", () => {
  const config = { extends: "./tooling/config/tsconfig.base.json", include: ["packages/*/src", "apps/cli/src"] };
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  expect(fileNames.length).toBeGreaterThan(200);
  expect(flattenedPhrases(ts.createProgram(fileNames, options))).toEqual([]);
});
