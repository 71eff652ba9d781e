<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { Icon } from './types';

  interface Props extends HTMLInputAttributes {
    label: string;
    value?: string;
    /** Keeps the label for screen readers only. */
    hideLabel?: boolean;
    hint?: string;
    error?: string | null;
    icon?: Icon;
    element?: HTMLInputElement;
  }

  let {
    label,
    value = $bindable(''),
    element = $bindable(),
    hideLabel = false,
    hint,
    error,
    icon: Glyph,
    ...rest
  }: Props = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id} class={hideLabel ? 'visually-hidden' : 'field-label'}>{label}</label>
  <div class="input-box" class:with-icon={Glyph}>
    {#if Glyph}<Glyph size={15} />{/if}
    <input
      {id}
      class="input"
      spellcheck="false"
      autocomplete="off"
      aria-invalid={Boolean(error)}
      aria-describedby={error || hint ? `${id}-note` : undefined}
      bind:this={element}
      bind:value
      {...rest}
    />
  </div>
  {#if error}
    <p id="{id}-note" class="field-error" role="alert">{error}</p>
  {:else if hint}
    <p id="{id}-note" class="muted small">{hint}</p>
  {/if}
</div>

<style>
  .input-box > :global(svg) {
    left: 9px;
  }
  .with-icon input {
    padding-left: 30px;
  }
</style>
