import { toast } from '../ui/toasts.svelte';

/**
 * The latest answer of `load`, which runs again when what it reads before its first `await` changes.
 * The old value stays until the new one is there, so nothing flickers. Call while a component starts.
 */
export function loaded<Value>(load: () => Promise<Value>): { readonly value: Value | undefined } {
  let value = $state.raw<Value>();
  $effect(() => {
    let isCurrent = true;
    load().then(
      (answer) => isCurrent && (value = answer),
      (error: unknown) => isCurrent && toast.error(error),
    );
    return () => (isCurrent = false);
  });
  return {
    get value() {
      return value;
    },
  };
}
