import { MediaQuery } from 'svelte/reactivity';
import { DARK_THEME, LIGHT_THEME, type PlotTheme } from './theme';

const dark = new MediaQuery('prefers-color-scheme: dark');

/** Reactive: a canvas cannot follow the style sheet by itself. */
export function screenTheme(): PlotTheme {
  return dark.current ? DARK_THEME : LIGHT_THEME;
}
