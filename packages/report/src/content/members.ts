import { type Description, expectList, expectObject, type Key, type SolutionSheet } from "@div/core";
import { BEST } from "../draw/palette.js";

/** The elements of a solution, by its number. Where a cell only marks a row, as for cuts, an element is the row's key. */
export type Members = (solution: number) => Key[];

/** The elements of solutions. Reading one that does not fit the instance throws. */
export function membersOf(
  solutionAt: (index: number) => unknown,
  sheet: SolutionSheet,
  { table, words }: Description,
): Members {
  return (at: number): Key[] => {
    const path = at === BEST.index ? "subject.result.reference" : `subject.result.solutions[${at}]`;
    const solution = expectObject(solutionAt(at), path);
    const field = table.fields.find((name) => name in solution) ?? table.fields[0];
    expectList(solution[field], `${path}.${field}`);
    const keys: Key[] = [];
    sheet.cells(solution, (key, cell) => keys.push(words.cell ? `${cell.length}:${cell}${key}` : key));
    return keys;
  };
}

function hashOf(keys: readonly Key[]): number {
  let sum = 0;
  for (const key of keys) {
    const text = String(key);
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    sum += Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  }
  return sum;
}

/** Groups equal solutions, in the order of their first appearance. Linear in their total size. */
export function repeatsOf(members: Members, count: number): number[][] {
  const groups: number[][] = [];
  const byHash = new Map<number, { numbers: number[]; keys?: Set<Key> }[]>();
  for (let solution = 0; solution < count; solution++) {
    const keys = members(solution);
    const hash = hashOf(keys);
    const alike = byHash.get(hash) ?? [];
    const equal = alike.find((group) => {
      group.keys ??= new Set(members(group.numbers[0]));
      return group.keys.size === keys.length && keys.every((key) => group.keys?.has(key));
    });
    if (equal) equal.numbers.push(solution);
    else {
      const numbers = [solution];
      groups.push(numbers);
      byHash.set(hash, [...alike, { numbers }]);
    }
  }
  return groups;
}
