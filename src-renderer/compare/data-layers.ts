import { MARKERS, type PointsLayer } from '../../shared/figure';
import { pointLayers, RESIDUAL_AXIS, residualLayers, ZERO_LINE } from '../data/layers';
import type { Compared } from './compared';
import type { Evidence } from './evidence';
import { MINOR_STRIP_HEIGHT } from './ratio-strip';
import { modelKey, type DataLayers } from './sed-comparison';

/** Colour belongs to the models here, so instruments differ by marker and by shade of grey. */
function inGrey(layers: readonly PointsLayer[]): PointsLayer[] {
  return layers.map((layer, at) => ({
    ...layer,
    marker: MARKERS[at % MARKERS.length],
    color: Math.floor(at / MARKERS.length) % 2 ? 'muted' : 'ink',
  }));
}

export function dataLayers({ dataSets, statistic, fluxes }: Evidence, withResiduals: boolean): DataLayers {
  const points = inGrey(pointLayers(dataSets));
  if (!withResiduals || statistic.terms.length === 0) return { points };
  const layersOf = (model: Compared): PointsLayer[] => {
    const flux = fluxes[model.index];
    return (flux ? residualLayers(dataSets, { nu: statistic.nu, flux }) : []).map((layer) => ({
      ...layer,
      key: modelKey(model),
      label: model.label,
      color: model.index,
      marker: points.find(({ key, label }) => key === layer.key && label === layer.label)?.marker,
    }));
  };
  return {
    points,
    residuals: { y: RESIDUAL_AXIS, height: MINOR_STRIP_HEIGHT, common: [ZERO_LINE], layersOf },
  };
}
