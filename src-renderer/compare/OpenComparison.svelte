<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';
  import SavedComparisons from './SavedComparisons.svelte';

  const { onclose }: { onclose: () => void } = $props();
</script>

<Dialog title="Open comparison" {onclose}><SavedComparisons onopen={onclose} /></Dialog>
