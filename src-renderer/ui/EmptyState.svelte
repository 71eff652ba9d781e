<!-- @component What a view shows while it has nothing to show. Its children are the buttons that get the user started. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './types';

  const {
    icon: Glyph,
    title,
    message,
    children,
  }: { icon: Icon; title: string; message: string; children?: Snippet } = $props();
</script>

<div class="empty">
  <div class="glyph"><Glyph size={24} strokeWidth={1.6} /></div>
  <h2>{title}</h2>
  <p class="muted">{message}</p>
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    height: 100%;
    padding: var(--space-5);
    text-align: center;
  }
  .glyph {
    display: grid;
    place-items: center;
    width: 52px;
    height: 52px;
    margin-bottom: var(--space-2);
    border-radius: 14px;
    background: var(--accent-soft);
    color: var(--accent-text);
  }
  h2 {
    font-size: var(--text-lg);
  }
  p {
    max-width: 420px;
  }
  .row {
    margin-top: var(--space-3);
  }
</style>
