<!-- @component Makes the whole window accept dropped files. -->
<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { reportingErrors } from '../ui/toasts.svelte';
  import { readDropped, receiveFiles } from './incoming-files';

  /** Counts the nested elements that the drag has entered and not left. */
  let depth = $state(0);

  function hasFiles(event: DragEvent): boolean {
    return event.dataTransfer?.types.includes('Files') ?? false;
  }

  function ondragenter(event: DragEvent): void {
    if (hasFiles(event)) depth += 1;
  }

  function ondragover(event: DragEvent): void {
    if (hasFiles(event)) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    if (event.defaultPrevented || !hasFiles(event)) return;
    event.preventDefault();
    const files = [...(event.dataTransfer?.files ?? [])];
    void reportingErrors(async () => receiveFiles(await Promise.all(files.map(readDropped))));
  }
</script>

<svelte:window
  {ondragenter}
  {ondragover}
  {ondrop}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  ondropcapture={() => (depth = 0)}
/>

{#if depth > 0}
  <div class="target">
    <FileDown size={36} strokeWidth={1.5} />
    <h2>Drop to import</h2>
    <p>Model files, JetSeT pickles, library archives or flux points</p>
  </div>
{/if}

<style>
  .target {
    position: fixed;
    inset: var(--space-3);
    z-index: 100;
    display: grid;
    gap: var(--space-2);
    border: 2px dashed var(--accent);
    border-radius: var(--radius-lg);
    background: color-mix(in srgb, var(--accent-soft) 94%, transparent);
    color: var(--accent-text);
    place-content: center;
    place-items: center;
    pointer-events: none;
  }
  h2 {
    font-size: var(--text-xl);
  }
</style>
