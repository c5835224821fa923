// A problem that is no lattice: pick one of some fruits.
import { InputError, joinNotes, note, notesOf, STEERING_OPTIONS, TOLERANCE_OPTIONS } from "@div/core";
import { expect, test } from "vitest";
import { following, openLattice, perform } from "../src/index.js";

const description = {
  name: "picks",
  options: { ...STEERING_OPTIONS, ...TOLERANCE_OPTIONS },
  fields: [],
  numeric: false,
};
const FRUITS = ["fig", "plum"];
const trial = () => ({
  read: ({ fruit }) => fruit,
  fault: (fruit) => (FRUITS.includes(fruit) ? undefined : "no such fruit"),
  holds: (fruit, text) => fruit === text,
  elements: (key) => [{ key }],
});
const diverse = ({ k }) => ({ k, diversity: 2, optimal: true, unique: true, notes: joinNotes(note("ripe", "Ripe.")) });
const count = () => ({ count: "2", notes: [] });
const picks = (more) => ({
  description,
  open: (_, options) => ({ facts: { options }, trial, actions: { diverse, count }, ...more }),
});

test("a space has the actions that it lists, and a check", () => {
  expect(perform(picks(), "count", FRUITS).count).toBe("2");
  expect(() => perform(picks(), "explain", FRUITS)).toThrow(new InputError("explain does not apply to these picks"));
  expect(() => openLattice(picks(), FRUITS)).toThrow("picks form no lattice");
  const saved = FRUITS.map((fruit) => ({ fruit }));
  expect(perform(picks(), "check", FRUITS, {}, saved)).toMatchObject({ feasible: true, optimal: true, optimum: 2 });
  expect(perform(picks(), "check", FRUITS, { forbid: "fig" }, saved).verdicts[0].reason).toMatch(/forbidden "fig"/);
});

test("a special option is refused unless the action follows it", () => {
  expect(() => perform(picks(), "diverse", FRUITS, { curve: true })).toThrow("curve: cannot be used with picks");
  expect(perform(picks(), "diverse", FRUITS, { k: 4, curve: false }).k).toBe(4);
  const actions = { diverse: following(["curve"], ({ curve }) => ({ curve, notes: [] }), "a basket") };
  expect(perform(picks({ actions }), "diverse", FRUITS, { curve: true }).curve).toBe(true);
  expect(() => perform(picks({ actions }), "diverse", FRUITS, { tradeoff: true })).toThrow("used with a basket");
});

test("a problem never sees an option that does not apply, or a null", () => {
  const { options, notes } = perform(picks(), "count", FRUITS, { tradeoff: true, within: null, timeLimit: 5 });
  expect([options.tradeoff, options.within, options.timeLimit]).toEqual([undefined, undefined, 5]);
  expect(notes).toEqual(["The option `tradeoff` has no effect on count."]);
});

test("a space that rounds proves nothing", () => {
  expect(perform(picks({ rounded: true }), "diverse", FRUITS)).toMatchObject({ optimal: false, unique: false });
  expect(perform(picks({ rounded: true }), "count", FRUITS).exact).toBe(false);
  expect(perform(picks(), "diverse", FRUITS)).toMatchObject({ optimal: true, unique: true });
});

test("notes keep their codes when their list changes, and through a copy", () => {
  const result = perform(picks(), "diverse", FRUITS, { kk: 2 });
  const codes = (notes) => notesOf(notes).map(({ code }) => code);
  expect(codes(JSON.parse(JSON.stringify(result)).codedNotes)).toEqual(["option-unknown", "ripe"]);
  result.notes.shift();
  result.notes.push("Mine.");
  expect(codes(result.notes)).toEqual(["ripe", "other"]);
});
