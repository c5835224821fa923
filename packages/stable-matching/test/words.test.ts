import { expect, test } from "vitest";
import { bestStableMatching, type Preferences } from "../src/index.js";
import { matchingHeading, matchingSheet } from "../src/sheet.js";

const plain = { left: { ann: ["city"], bo: ["city"] }, right: { city: ["ann", "bo"] } };

function textsOf(preferences: Preferences) {
  const result = bestStableMatching(preferences);
  const { titles, words, remarks, annex } = matchingSheet(result, preferences);
  return {
    heading: matchingHeading(result, preferences)[0],
    titles,
    words,
    unmatched: remarks?.(result.solutions)[0],
    annex: annex?.(result.solutions)?.title,
  };
}

test("the text calls the sides by the instance's words", () => {
  expect(textsOf({ ...plain, words: { left: "Doctor", right: "University" } })).toMatchObject({
    heading: "2 doctors and 1 university, with no ties.",
    titles: ["Doctor"],
    words: {
      cell: "University",
      best: { left: "that is best for the doctors" },
      ends: ["doctors' best", "universities' best"],
      figures: { meanRankRight: "University mean" },
    },
    unmatched: ["Unmatched doctors", ["bo"]],
    annex: "How full each university is",
  });
});

test("without words, the sides are left and right", () => {
  expect(textsOf(plain)).toEqual({
    heading: "2 agents on the left and 1 on the right, with no ties.",
    titles: ["Agent"],
    unmatched: ["Unmatched on the left", ["bo"]],
    annex: "How full each right agent is",
  });
  expect(textsOf({ ...plain, words: { left: "Person" } }).heading).toBe("2 people and 1 right agent, with no ties.");
});

test("with projects, the right side is the supervisors and a cell is a project", () => {
  const preferences = { left: { ann: ["p"] }, right: { lee: ["ann"] }, projects: { p: { supervisor: "lee" } } };
  expect(textsOf({ ...preferences, words: { right: "Lecturer" } })).toMatchObject({
    heading: "1 student, 1 project and 1 lecturer, with no ties.",
    words: { cell: "Project" },
  });
});

test("words change no result, and must be text", () => {
  expect(bestStableMatching({ ...plain, words: { left: "Doctor" } })).toEqual(bestStableMatching(plain));
  expect(textsOf({ ...plain, words: { left: "a\u001b[2J" } }).titles).toEqual(["A\\u001b[2J"]);
  expect(() => bestStableMatching({ ...plain, words: { left: [] as never } })).toThrow(/words.left/);
});
