import { MARKERS, type PlotPoint, type PointsLayer } from '../../shared/figure';
import { residualOf } from '../../shared/statistic';
import { pointLayers } from '../data/layers';
import type { Compared } from './compared';
import type { Evidence } from './evidence';
import { MINOR_STRIP_HEIGHT } from './ratio-strip';
import { modelKey, type DataLayers } from './sed-comparison';

function residualLayer(model: Compared, { statistic, fluxes }: Evidence): PointsLayer[] {
  const flux = fluxes[model.index];
  if (!flux) return [];
  const points = statistic.terms.flatMap((term): PlotPoint[] => {
    const [x, y] = [statistic.nu[term.frequency], residualOf(term, flux[term.frequency])];
    if (!term.upperLimit) return [{ x, y, yLow: y - 1, yHigh: y + 1 }];
    return y < 0 ? [{ x, y, upperLimit: true }] : [];
  });
  const marker = MARKERS[model.index % MARKERS.length];
  return [{ kind: 'points', key: modelKey(model), label: model.label, color: model.index, marker, points }];
}

/** Colour belongs to the models here, so instruments differ by marker and by shade of grey. */
export function dataLayers(evidence: Evidence, withResiduals: boolean): DataLayers {
  const points = pointLayers(evidence.dataSets).map((layer, at): PointsLayer => ({
    ...layer,
    marker: MARKERS[at % MARKERS.length],
    color: Math.floor(at / MARKERS.length) % 2 ? 'muted' : 'ink',
  }));
  if (!withResiduals || evidence.statistic.terms.length === 0) return { points };
  return {
    points,
    residuals: {
      y: { label: 'Residual (σ)', scale: 'linear', center: 0, column: { name: 'residual' } },
      height: MINOR_STRIP_HEIGHT,
      common: [{ kind: 'guide', axis: 'y', value: 0 }],
      layersOf: (model) => residualLayer(model, evidence),
    },
  };
}
