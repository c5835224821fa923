/** @internal A reproducible source of numbers in [0, 1): a Weyl sequence passed through MurmurHash3's 32-bit finalizer. */
export function seededRandom(seed: number): () => number {
  let state = mix(seed | 0) ^ Math.floor(seed / 2 ** 32);
  return (): number => {
    state = (state + 0x9e3779b9) | 0;
    return (mix(state) >>> 0) / 2 ** 32;
  };
}

function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** @internal The numbers below `size` in a random order. Every order is equally likely. */
export function shuffled(size: number, random: () => number): Int32Array {
  const order = new Int32Array(size);
  for (let i = 0; i < size; i++) {
    const j = Math.floor(random() * (i + 1));
    order[i] = order[j];
    order[j] = i;
  }
  return order;
}
