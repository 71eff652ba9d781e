import { theme } from '../state/theme.svelte';
import { DARK_THEME, LIGHT_THEME, type PlotTheme } from './theme';

export function screenTheme(): PlotTheme {
  return theme.dark ? DARK_THEME : LIGHT_THEME;
}
