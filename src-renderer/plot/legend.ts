import type { Figure, Layer } from '../../shared/figure';
import { plainText, type Label } from '../../shared/label';

export interface LegendEntry {
  key: string;
  label: Label;
  /** The layer whose style the entry shows. */
  layer: Layer;
}

/** What the user switched on or off in the legend, by key. */
export type Switches = ReadonlyMap<string, boolean>;

function keyOf(layer: Layer): string | undefined {
  return layer.key ?? (layer.label === undefined ? undefined : plainText(layer.label));
}

/** In the order of the layers, with data after the curves. */
export function legendEntries(figure: Figure): LegendEntry[] {
  const entries = new Map<string, LegendEntry>();
  for (const layer of figure.panels.flatMap((panel) => panel.layers)) {
    const key = keyOf(layer);
    if (key === undefined || layer.label === undefined || entries.has(key)) continue;
    entries.set(key, { key, label: layer.label, layer });
  }
  const isData = ({ layer }: LegendEntry): number => Number(layer.kind === 'points');
  return [...entries.values()].sort((a, b) => isData(a) - isData(b));
}

export function isShown(layer: Layer, switches: Switches): boolean {
  const key = keyOf(layer);
  return (key === undefined ? undefined : switches.get(key)) ?? !layer.hidden;
}

export function withoutHiddenLayers(figure: Figure, switches: Switches): Figure {
  const panels = figure.panels.map((panel) => ({
    ...panel,
    layers: panel.layers.filter((layer) => isShown(layer, switches)),
  }));
  return { ...figure, panels };
}
