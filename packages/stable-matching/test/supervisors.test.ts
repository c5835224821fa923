// Small instances, each of which needs one kind of precedence between the rotations at a supervisor.
import { expect, test } from "vitest";
import { listStableMatchings } from "../src/index.js";
import { allStable, spell } from "./brute-force.js";

const lists = (text) =>
  Object.fromEntries(text.split("; ").map((line) => [line.slice(0, 2), line.split(" ").slice(1)]));

/** The supervisors take turns to own the projects p0 to p9. Those in `double` take two students. */
function instanceOf({ left, right, seats, double }) {
  const project = (at) => ({ supervisor: `l${at % seats.length}`, capacity: double.includes(at) ? 2 : 1 });
  return {
    left: lists(left),
    right: lists(right),
    capacities: Object.fromEntries(seats.map((count, at) => [`l${at}`, count])),
    projects: Object.fromEntries(Array.from({ length: 10 }, (_, at) => [`p${at}`, project(at)])),
  };
}

test.each([
  {
    rule: "a supervisor who loses students from two projects in either order needs both losses",
    left: "a0 p2 p4 p1 p5; a1 p5 p3 p0 p2 p4; a2 p2 p4 p0 p1 p3; a3 p1 p4 p0 p3 p2",
    right: "l0 a1 a3 a2 a0; l1 a2 a0 a3 a1",
    seats: [2, 2],
    double: [],
  },
  {
    rule: "a move to a project with room waits until the supervisor has lost its worse students",
    left: "a0 p4 p3; a1 p2 p9; a2 p3 p4; a3 p6 p8",
    right: "l0 a0 a1 a2 a3; l1 a2 a0; l2 a3 a1",
    seats: [2, 2, 1],
    double: [2, 3, 6],
  },
  {
    rule: "a move past a project with room waits until the supervisor would refuse the student",
    left: "a0 p7 p8; a1 p4 p6 p7; a2 p5 p2; a3 p2 p5",
    right: "l0 a0 a1; l1 a3 a2; l2 a2 a1 a3; l3 a1 a0",
    seats: [1, 1, 1, 1],
    double: [2],
  },
  {
    rule: "a move that waits for two unordered losses of a supervisor follows both",
    left: "a0 p9 p1; a1 p4 p0; a2 p2; a3 p0 p6 p8; a4 p8 p9; a5 p0 p2; a6 p2 p3",
    right: "l0 a1 a6 a4 a5 a3 a0; l1 a0 a1; l2 a3 a2 a5 a6 a4",
    seats: [3, 1, 3],
    double: [0, 1, 2, 3, 6],
  },
])("$rule", (given) => {
  const instance = instanceOf(given);
  const listed = Array.from(listStableMatchings(instance), ({ pairs }) => spell(pairs));
  expect(listed.sort()).toEqual(allStable(instance).map(spell).sort());
});
