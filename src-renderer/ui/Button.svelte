<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './types';

  interface Props extends HTMLButtonAttributes {
    variant?: 'default' | 'primary' | 'ghost' | 'danger';
    icon?: Icon;
    small?: boolean;
  }

  const { variant = 'default', icon: Glyph, small = false, children, ...rest }: Props = $props();
</script>

<button
  type="button"
  {...rest}
  class={['button', variant, rest.class]}
  class:compact={small}
  class:square={!children}
>
  {#if Glyph}<Glyph size={small ? 14 : 16} strokeWidth={1.9} />{/if}
  {@render children?.()}
</button>

<style>
  .button {
    --height: var(--control);
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--height);
    padding: 0 var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    font-weight: 520;
    white-space: nowrap;
    cursor: pointer;
    user-select: none;
  }
  .compact {
    --height: var(--control-sm);
    gap: var(--space-1);
    padding: 0 var(--space-2);
    font-size: var(--text-sm);
  }
  .square {
    width: var(--height);
    padding: 0;
  }
  .default,
  .danger {
    border-color: var(--border-strong);
    background-color: var(--surface);
    box-shadow: var(--shadow-sm);
  }
  .danger {
    color: var(--danger);
  }
  .ghost {
    color: var(--text-muted);
  }
  .button:hover:enabled {
    background-image: linear-gradient(var(--hover), var(--hover));
  }
  .ghost:hover:enabled {
    color: var(--text);
  }
  .primary {
    background-color: var(--accent);
    color: var(--on-accent);
  }
  .primary:hover:enabled {
    background-color: var(--accent-hover);
  }
  .button[aria-pressed='true'],
  .button[aria-pressed='true']:hover:enabled {
    background-color: var(--accent-soft);
    color: var(--accent-text);
  }
  .button:disabled {
    opacity: 0.45;
    cursor: default;
  }
</style>
