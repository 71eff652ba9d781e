import { createHash } from 'node:crypto';

/** Random numbers that are the same on every run. */
export function seededRandom(seed: number) {
  let draws = 0;
  const next = () => createHash('sha256').update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
  return {
    uniform: (low: number, high: number) => low + (high - low) * next(),
    logUniform: (low: number, high: number) => low * (high / low) ** next(),
    pick: <T>(choices: readonly T[]) => choices[Math.floor(next() * choices.length)],
  };
}
