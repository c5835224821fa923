import { expect, test } from "vitest";
import { type Options, read } from "./support.js";

const CHOICES = "student,choice 1,choice 2\nann,x,y\nbo,y,x\n";

test.each([
  ["project,min,max\nx,1,3\ny,,2\nz,0,\n", "x 1..3, y ..2, z 0.."],
  ["Upper bound;Topic;Lower bound\n3;x;1\n2;y;0\n", "x 1..3, y 0..2"],
  ["Places for May\nID,Title,Min. students,Max. students\n1,x,1,3\n2,y,0,2\nTotal,Total,1,5\n", "x 1..3, y 0..2"],
  ["project,minimum\nx,1\ny,0\n", "x 1.., y 0.."],
  ["x,1\ny,1\nz,2\nw,\n", "x ..1, y ..1, z ..2, w"],
  ["Thema,Anzahl\ny,2\nx,1\n", "y ..2, x ..1"],
  ["x: 1\ny: 2\n", "x ..1, y ..2"],
  ["x,y,z\n1,2,3\n", "x ..1, y ..2, z ..3"],
  ["project\nx\ny\nz\n", "x, y, z"],
])("the places %j", async (places, right) => {
  expect((await read([CHOICES, places])).right).toBe(right);
});

test("with projects, the places are the supervisors'", async () => {
  const projects = "Supervisor,Project,Minimum,Capacity\nMax,x,1,2\nKim,y,,\nkim,z,0,1\n,w,0,4\n";
  const found = await read([CHOICES, "Max,2\nNobody,1\n"], { projects });
  expect(found.right).toBe("x 1..2, y, z 0..1, w 0..4");
  expect(found.supervisors).toBe("Max ..2, Kim, Nobody ..1 | 0,1,1,-1");
  expect(found.notes).toMatch(/"kim" for "Kim"\n.*"Nobody"; no project has such a supervisor/);
  expect((await read(CHOICES, { projects: "x,Lee,2\ny,Lee.,1\n" })).notes).toMatch(/"Lee" and "Lee." as different/);
  expect((await read(CHOICES, { projects: "x,Lee,2\ny,Lee,1\n" })).supervisors).toBe("Lee | 0,0");
});

test("the left side's capacities are a table or a column", async () => {
  expect((await read(CHOICES, { leftCapacities: "student,max\nbo,2\n" })).left).toBe("ann, bo ..2");
  const beside = "name,capacity,choice 1\nann,1,x\nbo,1,x\ncy,2,x\n";
  expect((await read(beside)).left).toBe("ann ..1, bo ..1, cy ..2");
});

test.each<[string[], RegExp, Options?]>([
  [["project,min,max\nx,0,1\ny,3,2\n"], /places, line 3, column 2: the minimum of "y", 3, is above its capacity, 2/],
  [["x,1\ny,1.5\n"], /places, line 2, column 2: a capacity is a whole number/],
  [["x,two\ny,1\n"], /places, line 1, column 2: expected a number, got "two"/],
  [["x,1\ny,1\nx,2\n"], /places, line 3: "x" has a row already, on line 1/],
  [["x,1,2\ny,1,2\n"], /`role: "capacity=places:2"` or `role: "capacity=places:3"`/],
  [["Leee,1\n"], /places, line 1: "Leee" is not the supervisor .*"Lee"/, { projects: "x,Lee,1\ny,Kim,1\n" }],
  [["x,1\n"], /"x" is not the supervisor/, { projects: "x,Lee,1\ny,Kim,1\n" }],
  [[], /choices, line 2, column 3: "y" is not a project/, { projects: "x,Lee,1\n" }],
  [[], /left, line 2: "anne" is not on the left side; did you mean "ann"/, { leftCapacities: "bo,1\nanne,2\n" }],
])("the limits %j are refused", async (places, message, options) => {
  await expect(read([CHOICES, ...places], options)).rejects.toThrow(message);
});
