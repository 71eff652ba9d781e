<!-- @component A titled, collapsible part of a side panel. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    open?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, open = $bindable(true), actions, children }: Props = $props();
</script>

<section aria-label={title}>
  <div class="heading row">
    <h2 class="grow">
      <button type="button" aria-expanded={open} onclick={() => (open = !open)}>
        <ChevronRight size={13} strokeWidth={2.4} /><span class="truncate">{title}</span>
      </button>
    </h2>
    {@render actions?.()}
  </div>
  {#if open}<div class="body stack">{@render children()}</div>{/if}
</section>

<style>
  section {
    border-bottom: 1px solid var(--border);
  }
  .heading {
    height: 38px;
    padding: 0 var(--space-3);
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    width: 100%;
    padding: var(--space-1) 0;
    border: 0;
    border-radius: var(--radius);
    background: none;
    cursor: pointer;
  }
  button > :global(svg) {
    color: var(--text-muted);
  }
  [aria-expanded='true'] > :global(svg) {
    rotate: 90deg;
  }
  .body {
    padding: 0 var(--space-3) var(--space-3) var(--space-4);
  }
</style>
