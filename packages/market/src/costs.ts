import { InputError, option, say } from "@div/core";

/**
 * Turns costs into valuations, in steps: each is a worth less the cost. Where some pairs are refused, the worth is so high
 * that one more placement outweighs any saving.
 * @param placements The most bidders that could be placed, or 0 where no pair is refused.
 */
export function valuesOfCosts(
  costs: Float64Array,
  reserves: Float64Array,
  placements: number,
): { values: Float64Array; worth: number; range: number } {
  if (reserves.some((reserve) => reserve > 0)) {
    throw new InputError(say`cannot be used with ${option("costs", true)}`, { path: "reserves" });
  }
  const known = costs.filter((cost) => !Number.isNaN(cost));
  const least = known.reduce((a, b) => Math.min(a, b), known[0] ?? 0);
  const most = known.reduce((a, b) => Math.max(a, b), least);
  const worth = placements > 0 ? most + placements * (most - least) + 1 : most;
  return { values: costs.map((cost) => worth - cost), worth, range: worth - least };
}
