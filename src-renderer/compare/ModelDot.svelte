<!-- @component The colour of a model's curves. -->
<script lang="ts">
  import { screenTheme } from '../plot/screen-theme';
  import { resolveColor } from '../plot/theme';

  const { index }: { index: number } = $props();
</script>

<span style:background={resolveColor(index, screenTheme())}></span>

<style>
  span {
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 50%;
  }
</style>
