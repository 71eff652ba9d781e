<script lang="ts">
  import type { Inspection } from '../../../shared/evaluation';
  import { particleTable } from '../../../shared/result-tables';
  import { PARTICLE_WEIGHTS, particleFigure, type ParticleWeight } from '../../plot/particle-figure';
  import Plot from '../../plot/Plot.svelte';
  import { session } from '../../state/session.svelte';
  import Segmented from '../../ui/Segmented.svelte';

  const options = PARTICLE_WEIGHTS.map((value) => ({ value, label: ['n', 'γ n', 'γ² n', 'γ³ n'][value] }));
  const { inspection }: { inspection: Inspection } = $props();
  const title = $derived(`${session.model.name} particles`);
  let weight = $state<ParticleWeight>(2);
</script>

<Plot
  figure={particleFigure(inspection.zones, { title, weight })}
  table={() => particleTable(inspection.zones, title)}
>
  {#snippet toolbar()}<Segmented small label="Weight" {options} bind:value={weight} />{/snippet}
</Plot>
