<!-- @component The cross-hair and the values under the cursor. -->
<script lang="ts">
  import type { PlacedPanel } from './layout';
  import { readoutAt } from './readout';
  import RichText from './RichText.svelte';
  import Swatch from './Swatch.svelte';

  export interface Cursor {
    /** Within the panel's box. */
    left: number;
    top: number;
    /** Within the window. */
    clientX: number;
    clientY: number;
  }

  const GAP = 14;
  const { placed, cursor }: { placed: PlacedPanel; cursor: Cursor } = $props();
  const rows = $derived(readoutAt(placed, cursor.left, cursor.top));
  const { area } = $derived(placed);
  const beside = (position: number, room: number): string =>
    position > 0.6 * room ? `calc(${position - GAP}px - 100%)` : `${position + GAP}px`;
</script>

{#if rows.length > 0}
  <div
    class="hair"
    style:left="{cursor.left}px"
    style:top="{area.top}px"
    style:height="{area.height}px"
  ></div>
  <div class="hair" style:left="{area.left}px" style:top="{cursor.top}px" style:width="{area.width}px"></div>
  <div
    class="readout small"
    role="tooltip"
    style:translate="{beside(cursor.clientX, innerWidth)}
    {beside(cursor.clientY, innerHeight)}"
  >
    {#each rows as { label, value, layer }, index (index)}
      <span class="row" class:muted={!layer}>
        {#if layer}<Swatch layers={[layer]} />{/if}
        <span class="truncate"><RichText {label} /></span>
      </span>
      <span class="value"><RichText label={value} /></span>
    {/each}
  </div>
{/if}

<style>
  .hair {
    position: absolute;
    width: 1px;
    height: 1px;
    background: var(--plot-axis);
    opacity: 0.5;
    pointer-events: none;
  }

  .readout {
    position: fixed;
    top: 0;
    left: 0;
    z-index: 10;
    display: grid;
    grid-template-columns: fit-content(240px) auto;
    gap: 2px var(--space-4);
    padding: var(--space-2) 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-raised);
    box-shadow: var(--shadow-lg);
    pointer-events: none;
    white-space: nowrap;
  }

  .row {
    min-width: 0;
  }

  .value {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
