import { expectFlag, InputError, joinNotes } from "@div/core";
import type { Problem, Space } from "@div/diverse";
import { priceTrial } from "./check.js";
import { countOf } from "./count.js";
import { priceDescription } from "./description.js";
import { disjointOf } from "./disjoint.js";
import { diversify } from "./diverse.js";
import { explanationOf } from "./explain.js";
import { explicitLattice } from "./explicit.js";
import { listOf } from "./list.js";
import { factsOf, priceNotes, priceSpace, pricesAt } from "./space.js";
import type { AnyMarket, MarketFacts, MarketOptions, Prices } from "./types.js";

/** @internal Clearing prices as a problem. Their lattice grows with the amounts, so each action has a way around it. */
export const priceProblem: Problem<AnyMarket, Prices, MarketFacts, MarketOptions> = {
  description: priceDescription,
  open(market, options): Space<Prices, MarketFacts> {
    expectFlag(options.summary, "summary");
    const path = (["require", "forbid"] as const).find((name) => [options[name] ?? []].flat().length > 0);
    if (path) throw new InputError("prices cannot be required or forbidden", { path });
    const space = priceSpace(market, options);
    return {
      facts: factsOf(space),
      lattice: () => explicitLattice(space, "an explicit lattice", options),
      trial: () => priceTrial(space),
      extreme: (end) => ({
        solution: () => pricesAt(space, (j) => (end === "top" ? space.width[j] : 0)),
        notes: joinNotes(priceNotes(space, end === "top" ? "high" : "low")),
      }),
      own: {
        diverse: (own) => diversify(space, own),
        disjoint: (own) => disjointOf(space, own),
        count: (own) => countOf(space, own),
        list: (own) => listOf(space, own),
        explain: (own) => explanationOf(space, own),
      },
    };
  },
};
