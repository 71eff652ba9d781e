<script lang="ts">
  /** `value` runs from 0 to 1; leave it out while the end is not known. */
  const { label, value }: { label: string; value?: number } = $props();
  const percent = $derived(value === undefined ? undefined : Math.round(100 * Math.min(1, value)));
</script>

<div class="track" role="progressbar" aria-label={label} aria-valuenow={percent}>
  <div class="bar" class:unknown={percent === undefined} style:width="{percent ?? 30}%"></div>
</div>

<style>
  .track {
    width: 100%;
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--border);
  }
  .bar {
    height: 100%;
    border-radius: inherit;
    background: var(--accent);
  }
  .unknown {
    animation: slide 1.2s linear infinite;
  }
  @keyframes slide {
    from {
      translate: -100%;
    }
    to {
      translate: 340%;
    }
  }
</style>
