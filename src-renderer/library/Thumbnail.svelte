<script lang="ts">
  import { THUMBNAIL } from './thumbnail-paths';
  import { drawThumbnail, knownThumbnail } from './thumbnails';

  /** Rows that fly past in a fast scroll are never computed. */
  const SETTLE_MS = 40;
  const props: { id: string; revision: number } = $props();
  const { id, revision } = $derived(props);
  let paths = $derived(knownThumbnail(id, revision));

  $effect(() => {
    if (knownThumbnail(id, revision)) return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      // A model that cannot be computed has an empty frame here; its preview says why.
      const drawn = await drawThumbnail(id, revision).catch(() => undefined);
      if (isCurrent) paths = drawn;
    }, SETTLE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  });
</script>

<svg width={THUMBNAIL.width} height={THUMBNAIL.height} aria-hidden="true">
  {#if paths?.total}
    <path class="area" d="{paths.total}V{2 * THUMBNAIL.height}H0Z" />
    {#each paths.components as d, index (index)}<path class="component" {d} />{/each}
    <path class="total" d={paths.total} />
  {/if}
</svg>

<style>
  svg {
    border-radius: var(--radius);
    background: var(--plot-bg);
    box-shadow: 0 0 0 1px var(--border);
    fill: none;
    stroke-linejoin: round;
  }
  .area {
    fill: var(--accent);
    opacity: 0.1;
  }
  .component {
    stroke: var(--accent);
    stroke-width: 0.75;
    opacity: 0.45;
  }
  .total {
    stroke: var(--accent);
    stroke-width: 1.5;
  }
</style>
