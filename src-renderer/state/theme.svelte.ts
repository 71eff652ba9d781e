import { MediaQuery } from 'svelte/reactivity';

const darkScheme = new MediaQuery('prefers-color-scheme: dark');

/** For canvases, which cannot follow the style sheet by themselves. */
export const theme = {
  get dark(): boolean {
    return darkScheme.current;
  },
};
