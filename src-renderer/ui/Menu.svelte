<!-- @component A button with a drop-down list of actions. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Popover from './Popover.svelte';
  import { moveFocus } from './roving-focus';
  import { reportingErrors } from './toasts.svelte';
  import type { MenuItem } from './types';

  const {
    items,
    ...trigger
  }: Omit<ComponentProps<typeof Popover>, 'children'> & { items: readonly MenuItem[] } = $props();
  let popover: ReturnType<typeof Popover>;

  export function show(): void {
    popover.show();
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const siblings = event.currentTarget.parentElement!.querySelectorAll<HTMLElement>('button:enabled');
    moveFocus(event, [...siblings], 'vertical');
  }
</script>

<Popover kind="menu" {...trigger} bind:this={popover}>
  {#snippet children(close)}
    {#each items as item, index (index)}
      {#if item.separated}<hr />{/if}
      <button
        type="button"
        role="menuitem"
        class:danger={item.danger}
        disabled={item.disabled}
        {onkeydown}
        onclick={() => {
          close();
          void reportingErrors(item.run);
        }}
      >
        {#if item.icon}<item.icon size={15} />{/if}
        <span>
          {item.label}
          {#if item.detail}<span class="detail muted small">{item.detail}</span>{/if}
        </span>
      </button>
    {/each}
  {/snippet}
</Popover>

<style>
  button {
    display: flex;
    gap: var(--space-2);
    width: 100%;
    padding: 6px 10px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    outline-offset: -2px;
  }
  button > :global(svg) {
    margin-top: 2px;
    opacity: 0.75;
  }
  button:hover:enabled,
  button:focus-visible {
    background: var(--hover);
    cursor: pointer;
  }
  button:disabled {
    opacity: 0.45;
  }
  .danger {
    color: var(--danger);
  }
  .detail {
    display: block;
    max-width: 300px;
  }
  hr {
    margin: var(--space-1) 0;
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
