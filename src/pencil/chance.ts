// Slips are hashed from where they happen, not drawn from a stream, so no order of work can change them.

/** Folds one more whole number into a 32-bit key. */
export function fold(key: number, next: number): number {
  let mixed = (key + Math.imul(next + 1, 0x9e3779b9)) | 0;
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
  return mixed ^ (mixed >>> 15);
}

const MEAN_OF_FOUR_BYTES = 510;
const DEVIATION_OF_FOUR_BYTES = Math.sqrt((4 * (256 ** 2 - 1)) / 12);

/** A bell-shaped number with mean 0 and standard deviation 1. Like a hand, it never strays past 3.5. */
export function deviate(key: number): number {
  const sum = (key & 255) + ((key >>> 8) & 255) + ((key >>> 16) & 255) + (key >>> 24);
  return (sum - MEAN_OF_FOUR_BYTES) / DEVIATION_OF_FOUR_BYTES;
}
