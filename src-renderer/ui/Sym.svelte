<!-- @component A report row's name with its subscript: `U_p_cold` is set as U with "p cold" below. -->
<script lang="ts">
  const { name }: { name: string } = $props();
  const parts = $derived(/^(jet_)?([A-Z])_(.+)$/.exec(name));
</script>

<span title={name}>
  {#if parts}{parts[2]}<sub>{`${parts[1] ?? ''}${parts[3]}`.replaceAll('_', ' ')}</sub>{:else}{name}{/if}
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
