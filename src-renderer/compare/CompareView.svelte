<script lang="ts">
  import ViewHeader from '../ui/ViewHeader.svelte';
</script>

<ViewHeader title="Compare" />
