/** Svelte's state proxies cannot be sent to another process; this gives the data behind them. */
export function plain(value: unknown): unknown {
  return $state.snapshot(value);
}
