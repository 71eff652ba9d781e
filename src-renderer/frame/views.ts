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
  icon: Icon;
  /** Mounted only while it is shown, so that hidden views cost a slider nothing. */
  content: Component;
  /** Always mounted: the feature's commands, dialogs and start-up. */
  host: Component;
}

export const VIEWS: Record<ViewName, View> = {
  editor: { label: 'Editor', icon: SlidersHorizontal, content: EditorView, host: EditorHost },
  library: { label: 'Library', icon: LibraryBig, content: LibraryView, host: LibraryHost },
  compare: { label: 'Compare', icon: Layers, content: CompareView, host: CompareHost },
  data: { label: 'Data', icon: ChartScatter, content: DataView, host: DataHost },
  fit: { label: 'Fit', icon: Crosshair, content: FitView, host: FitHost },
};

export const VIEW_NAMES = Object.keys(VIEWS) as ViewName[];
