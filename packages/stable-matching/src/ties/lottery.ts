// The order that a lottery drew, saved by name and taken back after the preferences have changed.
import { expectList, expectObject, InputError, quote } from "@div/core";
import type { LotteryOrder } from "../types.js";

function expectOrder(value: unknown, path: string): string[] {
  return expectList(value, path).map((name) => {
    if (typeof name !== "string") throw new InputError(`expected a name, got ${quote(name)}`, { path });
    return name;
  });
}

/** Validates the option `lotteryOrder`. */
export function expectLotteryOrder(value: unknown): LotteryOrder {
  const { ranking, left, right } = expectObject(value ?? {}, "lotteryOrder");
  const ordersOf = (side: unknown, path: string): Record<string, string[]> => {
    const entries = Object.entries(expectObject(side ?? {}, path));
    return Object.fromEntries(entries.map(([name, order]) => [name, expectOrder(order, `${path}.${name}`)]));
  };
  return {
    ranking: expectOrder(ranking ?? [], "lotteryOrder.ranking"),
    left: ordersOf(left, "lotteryOrder.left"),
    right: ordersOf(right, "lotteryOrder.right"),
  };
}

/**
 * A function that puts the items of a fresh draw whose names are in `order` back in that order. The others keep the
 * positions that they drew, so a newcomer is as likely to come anywhere.
 */
export function restorer(order: readonly string[], nameOf: (item: number) => string): (drawn: Int32Array) => void {
  const positions = new Map(order.map((name, at) => [name, at]));
  const positionOf = (item: number): number => positions.get(nameOf(item)) ?? -1;
  return (drawn) => {
    const known = drawn.filter((item) => positionOf(item) >= 0).sort((x, y) => positionOf(x) - positionOf(y));
    for (let at = 0, next = 0; next < known.length; at++) if (positionOf(drawn[at]) >= 0) drawn[at] = known[next++];
  };
}
