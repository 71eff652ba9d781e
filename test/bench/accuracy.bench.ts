import { reportDifferences, spectrumDifferences, worst, type Difference } from '../quadrature/differences';
import { randomZone } from '../quadrature/random-zone';
import { report } from './figures';

const MODELS = Number(process.env.MODELS ?? 48);

const byName = new Map<string, (Difference & { seed: number })[]>();
for (let seed = 0; seed < MODELS; seed++) {
  const model = randomZone(seed);
  for (const difference of [...spectrumDifferences(model, 1.7), ...reportDifferences(model)]) {
    const name = `${model.emitters.type}, ${difference.name}`;
    byName.set(name, [...(byName.get(name) ?? []), { ...difference, seed }]);
  }
}

console.log(`  Largest difference from direct quadrature in ${MODELS} random models`);
for (const name of [...byName.keys()].sort()) {
  const { error, seed } = worst(byName.get(name)!);
  report(`${name} (seed ${seed})`, 100 * Math.abs(error), '%', { atMost: 1 });
}
