<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { invoke } from '../bridge/ipc';
  import { loaded } from '../library/loaded.svelte';
  import { library } from '../library/store.svelte';
  import { timeText } from '../library/wording';
  import IconButton from '../ui/IconButton.svelte';
  import { reportingErrors } from '../ui/toasts.svelte';
  import { deleteComparison, openComparison, renameComparison } from './actions';
  import { comparison } from './comparison.svelte';

  const { onopen }: { onopen?: () => void } = $props();
  const list = loaded(async () => {
    void library.version;
    return library.ready ? invoke('comparisons:list', undefined) : [];
  });
</script>

{#if list.value?.length === 0}
  <p class="muted small">None yet. Save a comparison to keep its models and settings.</p>
{:else}
  <ul>
    {#each list.value ?? [] as saved (saved.id)}
      {@const current = saved.id === comparison.saved?.id}
      <li class:current>
        <button
          type="button"
          class="grow"
          aria-current={current}
          title={saved.name}
          onclick={() => reportingErrors(() => openComparison(saved).then(onopen))}
        >
          <span class="truncate">{saved.name}</span>
          <span class="muted small">{timeText(saved.updatedAt)}</span>
        </button>
        <IconButton
          small
          icon={Pencil}
          label="Rename {saved.name}"
          onclick={() => reportingErrors(() => renameComparison(saved))}
        />
        <IconButton
          small
          icon={Trash}
          label="Delete {saved.name}"
          onclick={() => reportingErrors(() => deleteComparison(saved))}
        />
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: flex;
    align-items: center;
    padding-right: var(--space-1);
    border-radius: var(--radius);
  }

  li:hover {
    background: var(--hover);
  }

  li.current {
    background: var(--accent-soft);
  }

  button {
    display: grid;
    padding: var(--space-1) var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
  }
</style>
