import type { PackedItems } from "@div/catalogue";
import { exactSum } from "@div/core";
import { each, type Fields, firstOf, firstRows, type Glance } from "./json.js";

function needsOf({ ids, start, needs }: PackedItems, item: number): string[] {
  return Array.from(needs.subarray(start[item], start[item + 1]), (other) => ids[other]);
}

export function glance(items: PackedItems): Glance {
  const { ids, values, needs, labels } = items;
  const rows = firstRows(ids.length).map((item) => [
    labels?.[item] ? `${labels[item]} (${ids[item]})` : ids[item],
    String(values[item]),
    firstOf(needsOf(items, item)),
  ]);
  return {
    facts: [
      ["Items", ids.length],
      ["Requirements", needs.length],
      ["Sum of gains", exactSum([...values.filter((value) => value > 0)])],
      ["Sum of losses", exactSum([...values.filter((value) => value < 0)])],
    ],
    rows: [["Item", "Value", "Requires"], ...rows],
  };
}

export function plain(items: PackedItems): Fields {
  const { ids, values, labels, start } = items;
  return {
    items: each(ids.length, (item) => ({
      id: ids[item],
      label: labels?.[item],
      value: values[item],
      requires: start[item] < start[item + 1] ? needsOf(items, item) : undefined,
    })),
  };
}
