<!-- @component A button that opens a floating panel. Escape or a click outside closes it. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { ComponentProps, Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props extends Pick<ComponentProps<typeof Button>, 'icon' | 'variant' | 'small' | 'disabled'> {
    label: string;
    iconOnly?: boolean;
    kind?: 'dialog' | 'menu';
    children: Snippet<[close: () => void]>;
  }

  const MARGIN = 6;
  const { label, iconOnly = false, kind = 'dialog', children, ...button }: Props = $props();
  const id = $props.id();
  let panel: HTMLElement;
  let open = $state(false);

  /** Shows the panel below its button, or above where there is no room, always inside the window. */
  function place(content: HTMLElement): void {
    const anchor = panel.previousElementSibling!.getBoundingClientRect();
    const { width, height } = panel.getBoundingClientRect();
    const left = anchor.left + width + MARGIN > innerWidth ? anchor.right - width : anchor.left;
    const top =
      anchor.bottom + height + 2 * MARGIN > innerHeight
        ? anchor.top - height - MARGIN
        : anchor.bottom + MARGIN;
    panel.style.left = `${Math.max(MARGIN, left)}px`;
    panel.style.top = `${Math.max(MARGIN, top)}px`;
    content.querySelector<HTMLElement>(':is(input, button, select, textarea):enabled')?.focus();
  }

  export function show(): void {
    if (!open) panel.showPopover();
  }
</script>

<Button
  variant={iconOnly ? 'ghost' : 'default'}
  {...button}
  popovertarget={id}
  aria-haspopup={kind}
  aria-expanded={open}
  aria-label={label}
  title={iconOnly ? label : undefined}
  children={iconOnly ? undefined : caption}
/>
<div
  {id}
  popover="auto"
  class={kind}
  class:open
  bind:this={panel}
  ontoggle={(event) => (open = event.newState === 'open')}
>
  {#if open}
    <div role={kind} aria-label={label} {@attach place}>{@render children(() => panel.hidePopover())}</div>
  {/if}
</div>

{#snippet caption()}{label}<ChevronDown size={13} />{/snippet}

<style>
  [popover] {
    inset: 0 auto auto 0;
    max-height: calc(100vh - 12px);
    margin: 0;
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface-raised);
    box-shadow: var(--shadow-lg);
    color: var(--text);
    font: var(--text-md) / 1.45 var(--font);
    text-align: left;
    white-space: normal;
    opacity: 0;
  }
  [popover].open {
    opacity: 1;
  }
  [popover].menu {
    min-width: 180px;
    padding: var(--space-1);
  }
</style>
