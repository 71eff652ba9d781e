/** Moves the focus among `items` for the arrow keys, Home and End, and returns the item that got it. */
export function moveFocus(
  event: KeyboardEvent,
  items: readonly HTMLElement[],
  direction: 'horizontal' | 'vertical',
): HTMLElement | undefined {
  const [back, forward] = direction === 'horizontal' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
  const current = items.findIndex((item) => item === document.activeElement);
  const targets: Partial<Record<string, number>> = {
    [back]: current - 1,
    [forward]: current + 1,
    Home: 0,
    End: -1,
  };
  const target = targets[event.key];
  if (target === undefined) return undefined;
  event.preventDefault();
  const item = items.at(target % items.length);
  item?.focus();
  return item;
}
