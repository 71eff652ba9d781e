<script lang="ts">
  import { unitText } from './typeset';

  const { unit }: { unit: string } = $props();
</script>

<span class="muted" style:white-space="nowrap">{unitText(unit)}</span>
