<script lang="ts">
  interface Props {
    label: string;
    checked?: boolean;
    onchange?: (checked: boolean) => void;
    /** Keeps the label for screen readers only. */
    hideLabel?: boolean;
    indeterminate?: boolean;
    disabled?: boolean;
  }

  let { label, checked = $bindable(false), onchange, hideLabel, indeterminate, disabled }: Props = $props();
</script>

<label class:muted={disabled}>
  <input
    type="checkbox"
    bind:checked
    {indeterminate}
    {disabled}
    onchange={(event) => onchange?.(event.currentTarget.checked)}
  />
  <span class:visually-hidden={hideLabel}>{label}</span>
</label>

<style>
  label {
    position: relative;
    display: inline-flex;
    align-items: center;
    gap: var(--space-2);
    user-select: none;
  }
</style>
