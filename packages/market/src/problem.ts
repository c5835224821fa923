import { InputError, joinNotes } from "@div/core";
import { endOf } from "@div/diverse";
import { following, type Problem, type Results, type Space } from "@div/problem";
import { priceTrial } from "./check.js";
import { countOf } from "./count.js";
import { priceDescription } from "./description.js";
import { disjointOf } from "./disjoint.js";
import { diversify } from "./diverse.js";
import { explanationOf } from "./explain.js";
import { explicitLattice } from "./explicit.js";
import { listOf } from "./list.js";
import { factsOf, priceNotes, priceSpace, pricesAt } from "./space.js";
import type { AnyMarket, BestPriceOptions, MarketFacts, Prices } from "./types.js";

/** @internal Clearing prices as a problem. Their lattice grows with the amounts, so each action has a way around it. */
export const priceProblem: Problem<AnyMarket, Prices, MarketFacts, BestPriceOptions> = {
  description: priceDescription,
  open(market, options): Space<Prices, MarketFacts> {
    const path = (["require", "forbid"] as const).find((name) => [options[name] ?? []].flat().length > 0);
    if (path) throw new InputError("prices cannot be required or forbidden", { path });
    const space = priceSpace(market, options);
    return {
      facts: factsOf(space),
      lattice: () => explicitLattice(space, "an explicit lattice", options),
      trial: () => priceTrial(space),
      actions: {
        diverse: following(["curve", "nested"], (own) => diversify(space, own)),
        best({ summary }): Results<Prices>["best"] {
          const { by, end } = endOf(priceDescription, options.by);
          const solutions = [pricesAt(space, (j) => (end === "top" ? space.width[j] : 0))];
          return {
            by,
            ...(!summary && { solutions }),
            notes: joinNotes(priceNotes(space, end === "top" ? "high" : "low")),
          };
        },
        disjoint: (own) => disjointOf(space, own),
        count: (own) => countOf(space, own),
        list: (own) => listOf(space, own),
        explain: (own) => explanationOf(space, own),
      },
    };
  },
};
