// Checks what a solver claims against the flow that should prove it. Nothing here is shared with the solvers.

/** Arcs with a flow on them. A negative flow runs from the head to the tail. */
interface Flows {
  readonly size: number;
  readonly tails: ArrayLike<number>;
  readonly heads: ArrayLike<number>;
  flow(arc: number): number;
  /** What a node has to send, or if negative is waiting for. 0 by default. */
  supply?(node: number): number;
}

/** @internal A flow that should bound a cut from below. */
export interface CutProof extends Flows {
  capacity(arc: number, backwards: boolean): number;
  /** 1 for a node that must be on the source's side, −1 for one that must not, and 0 for any other. */
  side(node: number): number;
}

/** @internal A flow that should prove levels optimal. The first node is at level 0, and the last at `top`. */
export interface LevelProof extends Flows {
  readonly levels: Int32Array;
  readonly top: number;
  /** What it costs to take an arc from this rise to the next. It must not fall as the rise grows. */
  slope(arc: number, rise: number): number;
}

const CARRY = 2 ** 52;

/** @internal Throws an error that is no `DivError`, since it is never the user's fault. */
export function expectProved(holds: boolean, fault: string): void {
  if (!holds) throw new Error(`the check of a proof failed: ${fault}`);
}

/** What is left at each node. Running sums are kept below 2^52, so that they stay exact. */
class Ledger {
  readonly #balance: Float64Array;
  readonly #carried = new Map<number, number>();

  constructor({ size, supply }: Flows) {
    this.#balance = new Float64Array(size);
    for (let node = 0; supply && node < size; node++) this.#balance[node] = supply(node);
  }

  /** Enters the flow on an arc, given whether that lies in the arc's range. */
  enter(tail: number, head: number, amount: number, isInRange: boolean): void {
    expectProved(isInRange && Number.isInteger(amount), "an arc carries what it cannot");
    this.#add(tail, -amount);
    this.#add(head, amount);
  }

  #add(node: number, amount: number): void {
    const balance = this.#balance;
    balance[node] += amount;
    if (Math.abs(balance[node]) <= CARRY) return;
    const carry = Math.sign(balance[node]) * CARRY;
    this.#carried.set(node, (this.#carried.get(node) ?? 0) + carry);
    balance[node] -= carry;
  }

  close(): Float64Array {
    for (const [node, carry] of this.#carried) this.#balance[node] += carry;
    return this.#balance;
  }
}

function cutBalances(proof: CutProof): Float64Array {
  const { tails, heads, flow, capacity } = proof;
  const ledger = new Ledger(proof);
  for (let arc = 0; arc < tails.length; arc++) {
    const amount = flow(arc);
    if (amount !== 0) ledger.enter(tails[arc], heads[arc], amount, Math.abs(amount) <= capacity(arc, amount < 0));
  }
  return ledger.close();
}

/**
 * @internal A lower bound on the cost of every cut, by weak duality. A cut costs the capacity that leaves the source's
 * side, plus the supply of the nodes outside it. O(nodes + arcs).
 */
export function provedCutBound(proof: CutProof): number {
  const { side } = proof;
  const balance = cutBalances(proof);
  let bound = 0;
  for (let node = 0; node < balance.length; node++) {
    if (side(node) < 0 || (side(node) === 0 && balance[node] < 0)) bound += balance[node];
  }
  return bound;
}

/** @internal Throws unless `inside` is a side of a cut that costs no more than the flow's bound, and gives that cost. */
export function proveCut(proof: CutProof, inside: Uint8Array): number {
  const { size, tails, heads, capacity, supply, side } = proof;
  let cost = 0;
  for (let node = 0; node < size; node++) {
    expectProved(side(node) !== (inside[node] === 1 ? -1 : 1), "the cut does not separate the terminals");
    if (supply && inside[node] === 0) cost += supply(node);
  }
  for (let arc = 0; arc < tails.length; arc++) {
    const crossing = inside[tails[arc]] - inside[heads[arc]];
    if (crossing !== 0) cost += capacity(arc, crossing < 0);
  }
  expectProved(cost === provedCutBound(proof), "the flow and the cut differ in value");
  return cost;
}

/**
 * @internal Throws unless no levels cost less. That holds when each arc's flow lies between the slopes on either side of
 * its rise, and the flow is conserved at every node but the first and the last. O(nodes + arcs).
 */
export function proveLevels(proof: LevelProof): void {
  const { size, tails, heads, levels, top, slope, flow } = proof;
  expectProved(levels[0] === 0 && levels[size - 1] === top, "the ends are at the wrong levels");
  const ledger = new Ledger(proof);
  for (let arc = 0; arc < tails.length; arc++) {
    const rise = levels[heads[arc]] - levels[tails[arc]];
    const amount = flow(arc);
    ledger.enter(tails[arc], heads[arc], amount, slope(arc, rise - 1) <= amount && amount <= slope(arc, rise));
  }
  const inner = ledger.close().subarray(1, size - 1);
  expectProved(!inner.some((left) => left !== 0), "the flow is not conserved");
}

/** @internal A flow, with potentials that should prove it the cheapest. */
export interface CostProof extends Omit<Flows, "flow" | "supply"> {
  readonly low: ArrayLike<number>;
  readonly high: ArrayLike<number>;
  readonly flow: ArrayLike<number>;
  readonly supply?: ArrayLike<number>;
  readonly potential: ArrayLike<number>;
  /** What a unit costs on each arc. On the first `count` arcs, unit j costs `extra[j]` more. */
  readonly cost: ArrayLike<number>;
  readonly convex?: { readonly count: number; readonly extra: ArrayLike<number>; readonly except?: ArrayLike<number> };
}

/**
 * @internal Throws unless no flow within the bounds costs less. That holds when it is conserved, and no arc could
 * gain by one unit more or less at its reduced cost (complementary slackness). O(nodes + arcs).
 */
export function proveCheapest(proof: CostProof): void {
  const { size, tails, heads, low, high, flow, supply, potential, cost, convex } = proof;
  const ledger = new Ledger({ size, tails, heads, flow: (arc) => flow[arc], supply: (node) => supply?.[node] ?? 0 });
  for (let arc = 0; arc < tails.length; arc++) {
    const amount = flow[arc];
    const reduced = cost[arc] + potential[tails[arc]] - potential[heads[arc]];
    const extra = convex && arc < convex.count && !convex.except?.[arc] ? convex.extra : undefined;
    ledger.enter(tails[arc], heads[arc], amount, low[arc] <= amount && amount <= high[arc]);
    expectProved(amount === high[arc] || reduced + (extra?.[amount] ?? 0) >= 0, "an arc should carry more");
    expectProved(amount === low[arc] || reduced + (extra?.[amount - 1] ?? 0) <= 0, "an arc should carry less");
  }
  expectProved(!ledger.close().some(Boolean), "the flow is not conserved");
}
