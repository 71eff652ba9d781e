<script lang="ts">
  import { spansOf, type Label } from '../../shared/label';

  const { label }: { label: Label } = $props();
  const TAGS = { sub: 'sub', super: 'sup' };
</script>

{#each spansOf(label) as { text, script }, index (index)}
  <svelte:element this={script ? TAGS[script] : 'span'}>{text}</svelte:element>
{/each}
