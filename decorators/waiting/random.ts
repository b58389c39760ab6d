/**
 * Each stage starts a sequence of its own. Otherwise the numbers that libraries draw as they load
 * would shift those that the first story on a page gets.
 */
const STAGES = ['modules', 'loaders', 'render'] as const;

let state = 0;

/** A 32-bit linear congruential generator, with its weak low bits mixed into the high ones. */
function random(): number {
  state = (Math.imul(state, 1664525) + 1013904223) | 0;
  return (Math.imul(state ^ (state >>> 16), 0x45d9f3b) >>> 0) / 2 ** 32;
}

const nativeRandom = Math.random;

export function seedRandom(seed: number | null, stage: (typeof STAGES)[number]): void {
  if (seed === null) return;
  state = seed * STAGES.length + STAGES.indexOf(stage);
  // A story's own mock stays.
  if (Math.random === nativeRandom) Math.random = random;
}
