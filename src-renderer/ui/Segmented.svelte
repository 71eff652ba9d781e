<script lang="ts" generics="Value">
  import type { Choice } from './types';

  interface Props {
    /** Names the group for screen readers. */
    label: string;
    value: Value;
    options: readonly Choice<Value>[];
    onchange?: (value: Value) => void;
    small?: boolean;
  }

  let { label, value = $bindable(), options, onchange, small }: Props = $props();
  const name = $props.id();
  let group: HTMLElement;

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
    // A binding may have refused the choice.
    group
      .querySelectorAll('input')
      .forEach((input, index) => (input.checked = options[index].value === value));
  }
</script>

<div role="radiogroup" aria-label={label} class:compact={small} bind:this={group}>
  {#each options as option (option.value)}
    <label title={option.hint}>
      <input
        type="radio"
        {name}
        checked={option.value === value}
        disabled={option.disabled}
        onchange={() => choose(option.value)}
      />
      {option.label}
    </label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    height: var(--control);
    padding: 2px;
    border-radius: 7px;
    background: var(--surface-sunken);
    box-shadow: inset 0 0 0 1px var(--border);
  }
  .compact {
    height: var(--control-sm);
    font-size: var(--text-sm);
  }
  label {
    position: relative;
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    padding: 0 10px;
    border-radius: 5px;
    color: var(--text-muted);
    font-weight: 520;
    white-space: nowrap;
    user-select: none;
  }
  input {
    position: absolute;
    inset: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
  label:hover {
    color: var(--text);
  }
  label:has(:checked) {
    background: var(--surface-raised);
    box-shadow:
      var(--shadow-sm),
      0 0 0 1px var(--border-strong);
    color: var(--text);
  }
  label:has(:disabled) {
    opacity: 0.45;
    pointer-events: none;
  }
</style>
