<!-- @component A message in the flow of a view. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import type { Tone } from './types';

  const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };
  const {
    tone = 'info',
    children,
    actions,
  }: { tone?: Tone; children: Snippet; actions?: Snippet } = $props();
  const Glyph = $derived(ICONS[tone]);
</script>

<div class="notice {tone}" role={tone === 'danger' ? 'alert' : 'status'}>
  <Glyph size={16} />
  <div class="grow">{@render children()}</div>
  {#if actions}<div class="actions row">{@render actions()}</div>{/if}
</div>

<style>
  .notice {
    --tone: var(--accent-text);
    display: flex;
    align-items: flex-start;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--hover);
    border-radius: 8px;
    background: var(--accent-soft);
    overflow-wrap: anywhere;
  }
  .notice > :global(svg) {
    margin-top: 1px;
    color: var(--tone);
  }
  .actions {
    margin: -3px -4px -3px 0;
  }
  .success {
    --tone: var(--success);
    background: var(--success-soft);
  }
  .warning {
    --tone: var(--warning);
    background: var(--warning-soft);
  }
  .danger {
    --tone: var(--danger);
    background: var(--danger-soft);
  }
</style>
