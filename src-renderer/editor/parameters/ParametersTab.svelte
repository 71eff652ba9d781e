<script lang="ts">
  import { PARAMETER_GROUPS } from '../../../shared/model/parameter-spec';
  import { listParameters, type ListedParameter } from '../../../shared/model/parameters';
  import { sameJson } from '../../state/same-json';
  import { session } from '../../state/session.svelte';
  import Section from '../../ui/Section.svelte';
  import { editor } from '../editor-state.svelte';
  import Normalization from './Normalization.svelte';
  import ParameterRow from './ParameterRow.svelte';

  let previous: ListedParameter[] = [];
  /** An unchanged parameter keeps its object, so a slider updates one row and not all. */
  const parameters = $derived.by(() => {
    const listed = listParameters(session.model).filter(({ zoneIndex }) => zoneIndex === editor.zoneIndex);
    previous = listed.map((parameter, index) =>
      sameJson(parameter, previous[index]) ? previous[index] : parameter,
    );
    return previous;
  });
</script>

{#each PARAMETER_GROUPS as group (group)}
  {@const members = parameters.filter(({ spec }) => spec.group === group)}
  {#if members.length > 0}
    <Section title={group}>
      <div class="rows">
        {#each members as parameter (parameter.address)}<ParameterRow {parameter} />{/each}
        {#if group === 'Particles'}<Normalization />{/if}
      </div>
    </Section>
  {/if}
{/each}

<style>
  .rows {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 7px;
  }
</style>
