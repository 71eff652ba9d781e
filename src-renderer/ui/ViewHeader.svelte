<!-- @component The bar at the top of every view: its title, `children` beside it, and `actions` on the right. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    subtitle?: string;
    children?: Snippet;
    actions?: Snippet;
  }

  const { title, subtitle, children, actions }: Props = $props();
</script>

<header class="row">
  <h1 class="truncate" {title}>{title}</h1>
  {#if subtitle}<p class="muted truncate">{subtitle}</p>{/if}
  {@render children?.()}
  <div class="actions row">{@render actions?.()}</div>
</header>

<style>
  header {
    flex: none;
    gap: var(--space-3);
    height: var(--header);
    padding: 0 var(--space-4);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  h1 {
    flex: none;
    max-width: 36%;
  }
  .actions {
    margin-left: auto;
  }
</style>
