/** Scrambles an integer into a fraction from 0 up to 1, with few enough bits to be a 32-bit float. */
export function scramble(integer: number): number {
  let bits = Math.imul(integer ^ (integer >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 8) / 2 ** 24;
}

const GOLDEN_RATIO = 0x9e3779b9;

/** The same sequence of fractions for the same seed. */
export function randomSequence(seed: number): () => number {
  let state = Math.imul(seed, 0x2c1b3c6d);
  return () => scramble((state = (state + GOLDEN_RATIO) | 0));
}
