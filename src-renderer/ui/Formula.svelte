<!-- @component A sentence or formula of the catalogue, with what follows a caret raised: `γ^−p`, `x^(s + r)`. -->
<script lang="ts">
  const POWER = /\^(−?(?:\((?:[^()]|\([^()]*\))*\)|\w+))/;
  const { text }: { text: string } = $props();
</script>

{#each text.split(POWER) as part, index (index)}{#if index % 2}<sup>{part}</sup>{:else}{part}{/if}{/each}
