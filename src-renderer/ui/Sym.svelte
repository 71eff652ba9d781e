<!-- @component A report row's name, set with its subscript. -->
<script lang="ts">
  import { symbolOf } from './typeset';

  const { name }: { name: string } = $props();
  const [base, below] = $derived(symbolOf(name));
</script>

<span title={name}>
  {base.text}{#if below}<sub>{below.text}</sub>{/if}
</span>

<style>
  span {
    white-space: nowrap;
  }
  sub {
    margin-left: 1px;
    font-size: 0.84em;
    vertical-align: -0.25em;
  }
</style>
