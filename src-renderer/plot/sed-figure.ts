import { HERTZ_PER_EV } from '../../shared/constants';
import type { Evaluation, Frame } from '../../shared/evaluation';
import type { Axis, Figure, Layer, LineLayer, Panel } from '../../shared/figure';
import { typeset } from '../../shared/label';
import type { Column, Table } from '../../shared/table';
import { curveStyles } from './curve-style';

/** Without a frame, the observer's. */
type Sed = Pick<Evaluation, 'nu' | 'sed'> & { frame?: Frame };

const SED_DEPTH = 7;
const ORDINATES: Record<Frame, { label: string; name: string; unit: string }> = {
  obs: { label: 'νF_{ν} (erg cm^{-2} s^{-1})', name: 'nuFnu', unit: 'erg / (cm2 s)' },
  src: { label: 'νL_{ν} (erg s^{-1})', name: 'nuLnu', unit: 'erg / s' },
  blob: { label: 'ν′L′_{ν} (erg s^{-1})', name: 'nuLnu', unit: 'erg / s' },
};

/** Use the same `x` for a panel of residuals or ratios, and it zooms with the SED. */
export function sedAxes(frame: Frame = 'obs'): { x: Axis; y: Axis } {
  const { label, ...column } = ORDINATES[frame];
  const prime = frame === 'blob' ? '′' : '';
  return {
    x: {
      label: typeset(`Frequency ν${prime} (Hz)`),
      scale: 'log',
      link: 'frequency',
      column: { name: 'nu', unit: 'Hz' },
      secondary: { label: typeset(`Energy hν${prime} (eV)`), factor: 1 / HERTZ_PER_EV },
    },
    y: { label: typeset(label), scale: 'log', depth: SED_DEPTH, column },
  };
}

/** A line for each curve, the total first, so that it lies under the components that make it up. */
export function sedLayers({ nu, sed }: Sed): LineLayer[] {
  const styles = curveStyles(Object.keys(sed));
  return Object.entries(sed).map(([label, y], index) => ({
    kind: 'line',
    label,
    x: nu,
    y,
    ...styles[index],
  }));
}

export function sedFigure(
  evaluation: Sed,
  options: { title: string; extraLayers?: readonly Layer[]; extraPanels?: readonly Panel[] },
): Figure {
  const { title, extraLayers = [], extraPanels = [] } = options;
  const layers = [...sedLayers(evaluation), ...extraLayers];
  return { title, panels: [{ ...sedAxes(evaluation.frame), layers }, ...extraPanels] };
}

/** Frequency, photon energy and a column for each curve. */
export function sedTable({ nu, sed, frame = 'obs' }: Sed, title: string): Table {
  const { name: description, unit } = ORDINATES[frame];
  const curves = Object.entries(sed).map(([name, values]): Column => ({ name, unit, description, values }));
  const columns = [
    { name: 'nu', unit: 'Hz', values: nu },
    { name: 'energy', unit: 'eV', values: nu.map((frequency) => frequency / HERTZ_PER_EV) },
    ...curves,
  ];
  return { title, columns, meta: { frame } };
}
