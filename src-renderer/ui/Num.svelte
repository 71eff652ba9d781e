<!-- @component A number with a true power of ten, and its unit if it has one. -->
<script lang="ts">
  import { typesetNumber, unitText } from './typeset';

  const { value, digits = 4, unit = '' }: { value: number; digits?: number; unit?: string } = $props();
  const { mantissa, exponent } = $derived(typesetNumber(value, digits));
</script>

<data {value}>
  {mantissa}{#if exponent}&thinsp;×&thinsp;10<sup>{exponent}</sup>{/if}{#if unit}<span class="muted">
      &nbsp;{unitText(unit)}
    </span>{/if}
</data>

<style>
  data {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
</style>
