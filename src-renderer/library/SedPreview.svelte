<script lang="ts">
  import type { Figure, Layer } from '../../shared/figure';
  import { messageOf } from '../../shared/ipc/failure';
  import type { Model } from '../../shared/model/types';
  import { compute } from '../bridge/engine';
  import Plot from '../plot/Plot.svelte';
  import { sedFigure } from '../plot/sed-figure';
  import Notice from '../ui/Notice.svelte';
  import { loaded } from './loaded.svelte';

  interface Props {
    model: Model;
    /** Another model, whose total is drawn for reference. */
    ghost?: { label: string; model: Model } | null;
    height: number;
  }

  const { model, ghost, height }: Props = $props();

  async function ghostLayers(): Promise<Layer[]> {
    if (!ghost) return [];
    const { label } = ghost;
    const { nu, sed } = await compute('evaluate', { model: ghost.model });
    return [{ kind: 'line', label, x: nu, y: sed.Sum, color: 'muted', dash: 'dashed' }];
  }

  const figure = loaded((): Promise<Figure | string> => {
    const title = model.name;
    return Promise.all([compute('evaluate', { model }), ghostLayers()]).then(
      ([evaluation, extraLayers]) => sedFigure(evaluation, { title, extraLayers }),
      messageOf,
    );
  });
</script>

{#if typeof figure.value === 'string'}
  <Notice tone="warning">{figure.value}</Notice>
{:else}
  <div class="card" style:height="{height}px">
    {#if figure.value}<Plot figure={figure.value} compact />{/if}
  </div>
{/if}

<style>
  div {
    display: flex;
    flex: none;
    overflow: hidden;
  }
</style>
