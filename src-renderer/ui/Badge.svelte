<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from './types';

  const { tone, title, children }: { tone?: Tone; title?: string; children: Snippet } = $props();
</script>

<span class={tone} {title}>{@render children()}</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    height: 20px;
    padding: 0 7px;
    border-radius: 10px;
    background: var(--hover);
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 550;
    white-space: nowrap;
  }
  .info {
    background: var(--accent-soft);
    color: var(--accent-text);
  }
  .success {
    background: var(--success-soft);
    color: var(--success);
  }
  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }
  .danger {
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
