<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import Num from '../ui/Num.svelte';
  import { ratioText } from './ratio-text';
  import type { Cell } from './rows';

  const { cell }: { cell: Cell } = $props();
  const { value, note, ratio, differs } = $derived(cell);
</script>

<td class="number" class:differs>
  {#if differs}<span class="visually-hidden">differs:</span>{/if}
  {#if ratio}<span class="ratio" title="Ratio to the baseline">{ratioText(ratio)}</span>{/if}
  {#if note === 'frozen'}
    <span class="muted" role="img" aria-label="frozen" title="Frozen"><Lock size={11} /></span>
  {/if}
  {#if typeof value === 'number'}
    <span title={String(value)}><Num {value} /></span>
  {:else if value === null}
    <span class="muted" title="This model has no such row">–</span>
  {:else}
    <span class="text truncate" title={value}>{value}</span>
  {/if}
  {#if note && note !== 'frozen'}<div class="text muted small truncate" title={note}>{note}</div>{/if}
</td>

<style>
  td {
    border-left: 1px solid var(--border);
  }

  .differs {
    background: var(--warning-soft);
  }

  .ratio {
    display: inline-block;
    margin-right: 6px;
    border: 1px solid var(--border-strong);
    padding: 0 5px;
    border-radius: 8px;
    background: var(--surface);
    color: var(--warning);
    font-size: var(--text-xs);
    line-height: 16px;
  }

  .text {
    display: block;
    max-width: 220px;
    margin-left: auto;
  }

  td :global(svg) {
    display: inline;
    vertical-align: -1px;
  }
</style>
