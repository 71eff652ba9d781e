<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { ModelList } from './model-list.svelte';
  import ModelFilters from './ModelFilters.svelte';
  import ModelRows from './ModelRows.svelte';
  import type { PickRequest } from './picker.svelte';

  const { request }: { request: PickRequest } = $props();
  const list = new ModelList(true);
  let rows = $state<ReturnType<typeof ModelRows>>();

  /** A search with one match needs no click. */
  const chosen = $derived(list.selected.length === 0 && list.ids?.length === 1 ? list.ids : list.selected);
  const isTooMany = $derived(chosen.length > request.most);

  function settle(ids: readonly string[]): void {
    if (ids.length > 0 && ids.length <= request.most) request.settle(ids);
  }

  function settleWith(id: string): void {
    settle(request.most === 1 ? [id] : list.selectedSet.has(id) ? list.selected : [...list.selected, id]);
  }
</script>

<Dialog title={request.title} width={760} onclose={() => request.settle([])} onsubmit={() => settle(chosen)}>
  <ModelFilters {list} onleave={() => rows?.focus()} />
  <div class="rows card">
    <ModelRows {list} mode={request.most === 1 ? 'single' : 'collect'} onopen={settleWith} bind:this={rows}>
      {#snippet empty()}
        <EmptyState
          icon={SearchX}
          title={list.isFiltered ? 'No model matches' : 'The library is empty'}
          message={list.isFiltered
            ? 'Try fewer words, or another type.'
            : 'Models that you save appear here.'}
        />
      {/snippet}
    </ModelRows>
  </div>
  {#snippet footer()}
    {#if request.most > 1}
      <p class={['grow', isTooMany ? 'field-error' : 'muted']} role="status">
        {chosen.length} chosen; up to {request.most}
      </p>
    {/if}
    <Button onclick={() => request.settle([])}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={chosen.length === 0 || isTooMany}>
      {request.action}
    </Button>
  {/snippet}
</Dialog>

<style>
  .rows {
    display: flex;
    flex-direction: column;
    height: 418px;
    overflow: hidden;
  }
</style>
