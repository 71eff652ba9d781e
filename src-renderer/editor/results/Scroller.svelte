<!-- @component A scrolling area that the keyboard can reach although it may hold nothing to focus. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, children }: { label: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="group" aria-label={label} tabindex="0">{@render children()}</div>

<style>
  div {
    flex: 1;
    min-width: 0;
    min-height: 0;
    overflow: auto;
    container-type: size;
    outline-offset: -2px;
  }
</style>
