import { hasContext, onMount, setContext } from 'svelte';

const INSIDE_DIALOG = Symbol();
let openDialogs = $state(0);

/** For Dialog: counts it while it is mounted, and marks the components inside it. */
export function registerDialog(): void {
  setContext(INSIDE_DIALOG, true);
  onMount(() => {
    openDialogs += 1;
    return () => (openDialogs -= 1);
  });
}

export function isDialogOpen(): boolean {
  return openDialogs > 0;
}

/** Call while a component starts. */
export function isInsideDialog(): boolean {
  return hasContext(INSIDE_DIALOG);
}
