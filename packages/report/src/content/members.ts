import { expectList, expectObject, type Key, type Sheet } from "@div/core";

/** Solutions as sets of weighted elements, whatever the problem. */
export interface Members {
  /** Where a row says it all, as for cuts, an element is the row's key. */
  of(solution: number): Key[];
  weight(key: Key): number;
}

/** The elements of solutions, each of which has one of `fields`. Reading one that does not fit the instance throws. */
export function membersOf(solutions: readonly unknown[], sheet: Sheet, fields: readonly string[]): Members {
  const of = (at: number): Key[] => {
    const path = `subject.result.solutions[${at}]`;
    const solution = expectObject(solutions[at], path);
    const field = fields.find((name) => name in solution) ?? fields[0];
    expectList(solution[field], `${path}.${field}`);
    const keys: Key[] = [];
    sheet.cells(solution, (key, cell) => keys.push(sheet.valueTitle ? `${cell.length}:${cell}${key}` : key));
    return keys;
  };
  return { of, weight: sheet.weight ?? (() => 1) };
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
    const keys = members.of(solution);
    const hash = hashOf(keys);
    const alike = byHash.get(hash) ?? [];
    const equal = alike.find((group) => {
      group.keys ??= new Set(members.of(group.numbers[0]));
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
