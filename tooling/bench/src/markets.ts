// Preferences as JSON text and valuations as CSV text.
import type { Draw } from "./graphs.js";

type Family = (size: number, draw: Draw) => string;

const times = <T>(count: number, make: (i: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));

function permutation(size: number, draw: Draw): number[] {
  const order: number[] = [];
  for (let i = 0; i < size; i++) {
    const at = draw(i + 1);
    order.push(order[at]);
    order[at] = i;
  }
  return order;
}

function json(left: number[][], right: number[][], seats?: number): string {
  const lists = (all: number[][], own: string, other: string): string =>
    all.map((list, i) => `"${own}${i}":[${list.map((j) => `"${other}${j}"`)}]`).join();
  const capacities = seats ? `,"capacities":{${right.map((_, j) => `"b${j}":${seats}`)}}` : "";
  return `{"left":{${lists(left, "a", "b")}},"right":{${lists(right, "b", "a")}}${capacities}}`;
}

function complete(size: number, left: (i: number) => number[], right = left): string {
  return json(times(size, left), times(size, right));
}

/** Students list 12 schools of 200 seats, and a school tends to prefer those who put it late. */
function schools(size: number, draw: Draw): string {
  const count = Math.max(12, Math.round(size / 200));
  const applications = times(count, (): { student: number; merit: number }[] => []);
  const lists = times(size, (student) => {
    const list: number[] = [];
    while (list.length < 12) {
      const school = draw(count);
      if (!list.includes(school)) applications[school].push({ student, merit: list.push(school) * 1e6 + draw(3e6) });
    }
    return list;
  });
  const ranked = applications.map((all) => all.sort((a, b) => b.merit - a.merit).map(({ student }) => student));
  return json(lists, ranked, 200);
}

/** The same with two projects of 120 seats in each school, which stands as their supervisor. */
function supervised(size: number, draw: Draw): string {
  const { left, right, capacities } = JSON.parse(schools(size, draw));
  for (const student of Object.keys(left))
    left[student] = left[student].map((school: string) => `${school}p${draw(2)}`);
  const projects = Object.keys(right).flatMap((supervisor) =>
    [0, 1].map((p) => [`${supervisor}p${p}`, { supervisor, capacity: 120 }]),
  );
  return JSON.stringify({ left, right, capacities, projects: Object.fromEntries(projects) });
}

/** `size` is the number of agents on the left. */
export const PREFERENCES: Readonly<Record<string, Family>> = {
  uniform: (size, draw) => complete(size, () => permutation(size, draw)),
  /** Irving and Leather's family, for a power of two: n(n − 1)/2 rotations. */
  doubling: (size) =>
    complete(
      size,
      (a) => times(size, (rank) => a ^ rank),
      (b) => times(size, (rank) => b ^ rank ^ (size - 1)),
    ),
  schools,
  supervised,
  identical: (size) => complete(size, () => times(size, (rank) => rank)),
};

function csv(size: number, value: () => number): string {
  const rows = times(size, (b) => [`bidder${b}`, ...times(size, value)].join());
  return `${[["bidder", ...times(size, (j) => `item${j}`)].join(), ...rows].join("\n")}\n`;
}

/** `size` is the number of bidders and of items. */
export const VALUATIONS: Readonly<Record<string, Family>> = {
  auction: (size, draw) => csv(size, () => draw(1_000_001)),
  "all-equal": (size) => csv(size, () => 1000),
};
