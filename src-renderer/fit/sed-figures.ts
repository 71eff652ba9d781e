import type { Observations } from '../../shared/data/data-set';
import type { Evaluation } from '../../shared/evaluation';
import type { Figure, Layer } from '../../shared/figure';
import type { FitOutcome, FitProgress } from '../../shared/fit/result';
import { isNeutrinoCurve } from '../../shared/model/components';
import { withData, type ModelCurve } from '../data/layers';
import { sedAxes } from '../plot/sed-figure';

type DataSets = readonly Observations[];

/** Decades below the peak to which a curve may stretch the range: the points decide the rest. */
const CURVE_DEPTH = 1.5;
/** A component is drawn if it makes up this much of the total somewhere. */
const VISIBLE_SHARE = 0.1;
const COMPONENT_DASHES = ['dashed', 'dotted', 'dash-dot'] as const;

function figureOf(
  name: string,
  label: string,
  curve: ModelCurve,
  behind: Layer[],
  dataSets: DataSets,
): Figure {
  const { x, y } = sedAxes();
  const line: Layer = { kind: 'line', label, x: curve.nu, y: curve.flux, color: 'ink', width: 1.5 };
  const panel = { x, y: { ...y, depth: CURVE_DEPTH }, layers: [...behind, line] };
  return withData({ title: `${name} fit`, panels: [panel] }, dataSets, { residuals: curve });
}

/** The zones of a composite, or the components of a single zone, that show in the total. */
function partLayers({ nu, sed }: Evaluation): Layer[] {
  const keys = Object.keys(sed);
  const zones = keys.filter((key) => key.endsWith('.Sum'));
  const parts = (
    zones.length > 0 ? zones : keys.filter((key) => !key.startsWith('Sum') && !isNeutrinoCurve(key))
  ).filter((key) => sed[key].some((flux, i) => flux > VISIBLE_SHARE * sed.Sum[i]));
  if (parts.length < 2) return [];
  return parts.map((key, i) => ({
    kind: 'line',
    label: key.replace(/\.Sum$/, ''),
    x: nu,
    y: sed[key],
    color: 'muted',
    dash: COMPONENT_DASHES[i % COMPONENT_DASHES.length],
    width: 1,
    unranged: true,
  }));
}

/** Before there is a fit. */
export function startingSedFigure(name: string, start: Evaluation | undefined, dataSets: DataSets): Figure {
  const curve = { nu: start?.nu ?? [NaN], flux: start?.sed.Sum ?? [NaN] };
  return figureOf(name, 'Model', curve, start ? partLayers(start) : [], dataSets);
}

export function liveSedFigure(name: string, { nu, best, walkers }: FitProgress, dataSets: DataSets): Figure {
  const lines = walkers.map((y): Layer => ({
    kind: 'line',
    label: 'Walkers',
    x: nu,
    y,
    color: 'muted',
    width: 1,
    opacity: 0.6,
    unranged: true,
  }));
  return figureOf(name, 'Best so far', { nu, flux: best }, lines, dataSets);
}

/** `atBest` is the model at its best fit, for its components. */
export function fittedSedFigure(
  name: string,
  { result, curves }: FitOutcome,
  atBest: Evaluation | undefined,
  dataSets: DataSets,
): Figure {
  const { nu, best, band } = curves;
  const kind = result.posterior ? 'credible' : 'confidence';
  const style = { kind: 'band', x: nu, color: 'muted', unranged: true } as const;
  const bands: Layer[] = band
    ? [
        { ...style, label: `95% ${kind} band`, low: band.lo95, high: band.hi95, opacity: 0.15 },
        { ...style, label: `68% ${kind} band`, low: band.lo68, high: band.hi68, opacity: 0.3 },
      ]
    : [];
  return figureOf(
    name,
    'Best fit',
    { nu, flux: best },
    [...bands, ...(atBest ? partLayers(atBest) : [])],
    dataSets,
  );
}
