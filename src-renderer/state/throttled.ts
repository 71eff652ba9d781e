/** Runs `action` at once, then at most once in each interval, and always once more after the last call. */
export function throttled(action: () => void, intervalMs: number): () => void {
  let resting = false;
  let wanted = false;
  return function call(): void {
    wanted = resting;
    if (resting) return;
    resting = true;
    action();
    setTimeout(() => {
      resting = false;
      if (wanted) call();
    }, intervalMs);
  };
}
