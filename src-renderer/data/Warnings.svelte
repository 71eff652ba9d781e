<!-- @component Several messages in one notice. -->
<script lang="ts">
  import Notice from '../ui/Notice.svelte';
  import type { Tone } from '../ui/types';

  const { messages, tone = 'warning' }: { messages: readonly string[]; tone?: Tone } = $props();
</script>

{#if messages.length > 0}
  <Notice {tone}>
    <div>
      {#each messages as message, index (index)}<p class="small">{message}</p>{/each}
    </div>
  </Notice>
{/if}

<style>
  div {
    display: grid;
    gap: 6px;
    overflow-wrap: anywhere;
  }
</style>
