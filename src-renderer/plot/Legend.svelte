<script lang="ts">
  import type { SvelteMap } from 'svelte/reactivity';
  import { isShown, type LegendEntry } from './legend';
  import RichText from './RichText.svelte';
  import Swatch from './Swatch.svelte';

  const { entries, switches }: { entries: LegendEntry[]; switches: SvelteMap<string, boolean> } = $props();

  function toggle({ key, layer }: LegendEntry, alone: boolean): void {
    if (!alone) {
      switches.set(key, !isShown(layer, switches));
    } else if (entries.every((entry) => isShown(entry.layer, switches) === (entry.key === key))) {
      switches.clear();
    } else {
      for (const entry of entries) switches.set(entry.key, entry.key === key);
    }
  }
</script>

<div role="group" aria-label="Legend">
  {#each entries as entry (entry.key)}
    <button
      type="button"
      aria-pressed={isShown(entry.layer, switches)}
      title="Click to show or hide; Shift-click to show it alone"
      onclick={(event) => toggle(entry, event.shiftKey)}
    >
      <Swatch layers={entry.samples} />
      <!-- It appears in the same frame as the curves, so the benchmark of the launch reads its time. -->
      <span class="truncate" elementtiming="legend"><RichText label={entry.label} /></span>
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    justify-content: center;
    max-height: 80px;
    padding: 2px var(--space-2) 6px;
    overflow-y: auto;
  }

  button {
    display: flex;
    align-items: center;
    gap: 6px;
    max-width: 340px;
    height: var(--control-sm);
    padding: 0 var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--text);
    font-size: var(--text-sm);
    cursor: pointer;
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-pressed='false'] {
    color: var(--text-muted);
    text-decoration: line-through;
  }

  button[aria-pressed='false'] :global(canvas) {
    opacity: 0.3;
  }
</style>
