import ChartScatter from '@lucide/svelte/icons/chart-scatter';
import Crosshair from '@lucide/svelte/icons/crosshair';
import Layers from '@lucide/svelte/icons/layers';
import LibraryBig from '@lucide/svelte/icons/library-big';
import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
import type { Component } from 'svelte';
import CompareHost from '../compare/CompareHost.svelte';
import CompareView from '../compare/CompareView.svelte';
import DataHost from '../data/DataHost.svelte';
import DataView from '../data/DataView.svelte';
import EditorHost from '../editor/EditorHost.svelte';
import EditorView from '../editor/EditorView.svelte';
import FitHost from '../fit/FitHost.svelte';
import FitView from '../fit/FitView.svelte';
import LibraryHost from '../library/LibraryHost.svelte';
import LibraryView from '../library/LibraryView.svelte';
import type { ViewName } from '../state/navigation.svelte';
import type { Icon } from '../ui/types';

interface View {
  label: string;
  purpose: string;
  icon: Icon;
  /** Mounted only while it is shown, so that hidden views cost a slider nothing. */
  content: Component;
  /** Always mounted: the feature's commands, dialogs and start-up. */
  host: Component;
}

export const VIEWS: Record<ViewName, View> = {
  editor: {
    label: 'Editor',
    purpose: 'Move a slider, or type a value such as 2 pc or 50 TeV. The spectrum and the report follow.',
    icon: SlidersHorizontal,
    content: EditorView,
    host: EditorHost,
  },
  library: {
    label: 'Library',
    purpose: 'Examples to start from, and your own models with every saved revision.',
    icon: LibraryBig,
    content: LibraryView,
    host: LibraryHost,
  },
  compare: {
    label: 'Compare',
    purpose: 'Set two to eight models side by side, and export the figure for a paper.',
    icon: Layers,
    content: CompareView,
    host: CompareHost,
  },
  data: {
    label: 'Data',
    purpose: 'Import flux points as you have them, and see them on the model with residuals.',
    icon: ChartScatter,
    content: DataView,
    host: DataHost,
  },
  fit: {
    label: 'Fit',
    purpose: 'Freeze what the data cannot tell, find the best fit, then sample the posterior.',
    icon: Crosshair,
    content: FitView,
    host: FitHost,
  },
};

export const VIEW_NAMES = Object.keys(VIEWS) as ViewName[];
