// How often fits give the right answer, on more runs than the tests have time for.
import {
  fitModel,
  randomRxjStarts,
  recoversRxj,
  RXJ,
  RXJ_BEST,
  sharedData,
  simulatedRxj,
} from '../fit/cases';
import { covers } from '../fit/toy';
import { report } from './figures';

const hess = RXJ.data.map((file) => sharedData(file));
const recovered = randomRxjStarts(100, 2).filter((start) => recoversRxj(fitModel(start, hess).result));
report('RX J1713 recovered, of 100 starts up to two decades off', recovered.length, '', { atLeast: 95 });

for (const [method, simulations] of [
  ['lm', 500],
  ['mcmc', 60],
] as const) {
  const hits = Array.from({ length: simulations }, (_, seed) => {
    const { result } = fitModel(RXJ.model, [simulatedRxj(seed, 8)], {
      method,
      seed,
      walkers: 8,
      minSamples: 0,
    });
    return Object.entries(RXJ_BEST).map(([name, truth]) => covers(result.parameters[name], truth));
  }).flat();
  report(
    `68% intervals of ${method} that cover the truth, ${simulations} simulations`,
    (100 * hits.filter(Boolean).length) / hits.length,
    '%',
  );
}
