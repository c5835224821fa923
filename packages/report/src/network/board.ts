import type { Point } from "../draw/graphviz.js";

/** A rectangle by its centre. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export function square({ x, y }: Point, size: number): Box {
  return { x, y, width: size, height: size };
}

/** What it costs to cover a square pixel of text or of a symbol. Covering a line costs far less. */
const SOLID = 1;

function overlap(a: Box, b: Box): number {
  const across = Math.min((a.width + b.width) / 2 - Math.abs(a.x - b.x), a.width, b.width);
  const down = Math.min((a.height + b.height) / 2 - Math.abs(a.y - b.y), a.height, b.height);
  return across > 0 && down > 0 ? across * down : 0;
}

/** Remembers what has been drawn where, so that each label can take the freest of its possible places. */
export class Board {
  readonly #taken: { box: Box; cost: number }[] = [];

  /** Whether any two symbols or badges lie on each other. They are as round as their height allows. */
  isCrowded(): boolean {
    const solid = this.#taken.filter(({ cost }) => cost === SOLID).map(({ box }) => box);
    const touches = (a: Box, b: Box): boolean => {
      const across = Math.max(0, Math.abs(a.x - b.x) - (a.width - a.height + b.width - b.height) / 2);
      return Math.hypot(across, a.y - b.y) < (a.height + b.height) / 2 - 1;
    };
    return solid.some((box, at) => solid.slice(at + 1).some((other) => touches(box, other)));
  }

  take(box: Box, cost = SOLID): void {
    this.#taken.push({ box, cost });
  }

  /** The position in `choices` of the first that covers least, and whether it is clear of text and symbols. */
  freest(choices: readonly (readonly Box[])[]): { choice: number; clear: boolean } {
    let best = { choice: 0, clear: false, total: Infinity };
    choices.forEach((boxes, choice) => {
      let total = choice / 2;
      let solid = 0;
      for (const { box, cost } of this.#taken) {
        for (const wanted of boxes) {
          const area = overlap(box, wanted);
          total += area * cost;
          if (cost === SOLID) solid += area;
        }
      }
      if (total < best.total) best = { choice, clear: solid < 12, total };
    });
    return best;
  }

  /** Two opposite corners of each box taken. */
  corners(): Point[] {
    return this.#taken.flatMap(({ box }) =>
      [-0.5, 0.5].map((side) => ({ x: box.x + side * box.width, y: box.y + side * box.height })),
    );
  }
}
