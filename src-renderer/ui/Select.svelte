<script lang="ts" generics="Value">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Choice } from './types';

  interface Props {
    label: string;
    value: Value;
    options: readonly Choice<Value>[];
    onchange?: (value: Value) => void;
    /** Keeps the label for screen readers only. */
    hideLabel?: boolean;
    hint?: string;
    small?: boolean;
    disabled?: boolean;
  }

  let { label, value = $bindable(), options, onchange, hideLabel, hint, small, disabled }: Props = $props();
  const id = $props.id();

  let select: HTMLSelectElement;

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
    // A binding may have refused the choice.
    if (value !== chosen) select.selectedIndex = options.findIndex((option) => option.value === value);
  }
</script>

<div class="field">
  <label for={id} class={hideLabel ? 'visually-hidden' : 'field-label'}>{label}</label>
  <div class="input-box">
    <select
      {id}
      class="input truncate"
      class:compact={small}
      {disabled}
      bind:this={select}
      bind:value={() => value, choose}
    >
      {#each options as option (option.value)}
        <option value={option.value} disabled={option.disabled} title={option.hint}>{option.label}</option>
      {/each}
    </select>
    <ChevronDown size={14} />
  </div>
  {#if hint}<p class="muted small">{hint}</p>{/if}
</div>

<style>
  .input-box > :global(svg) {
    right: 7px;
  }
  select {
    padding-right: 26px;
    appearance: none;
  }
  .compact {
    height: var(--control-sm);
    font-size: var(--text-sm);
  }
</style>
