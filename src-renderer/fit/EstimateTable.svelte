<script lang="ts">
  import type { DerivedEstimate, FittedParameter } from '../../shared/fit/result';
  import { bareUnit } from '../editor/parameters/amounts';
  import Badge from '../ui/Badge.svelte';
  import EstimateValue from './EstimateValue.svelte';

  const {
    label,
    estimates,
  }: { label: string; estimates: Record<string, FittedParameter | DerivedEstimate> } = $props();
</script>

<table class="table" aria-label={label}>
  <tbody>
    {#each Object.entries(estimates) as [name, estimate] (name)}
      <tr>
        <th scope="row" title={'label' in estimate ? estimate.label : undefined}>
          {name}
          {#if estimate.err_hi === null}
            <Badge tone="warning" title="The data do not determine this value">no limit</Badge>
          {:else if 'at_bound' in estimate && estimate.at_bound}
            <Badge tone="warning" title="The best fit is on the {estimate.at_bound} bound">bound</Badge>
          {/if}
        </th>
        <td class="number"><EstimateValue {estimate} /></td>
        <td class="unit muted small">{bareUnit(estimate)}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .table :is(th, td) {
    height: 32px;
    padding: 2px 0;
  }

  th {
    overflow-wrap: anywhere;
  }

  .table .unit {
    width: 1%;
    padding-left: 6px;
    white-space: nowrap;
  }

  .table tr:last-child > * {
    border-bottom: 0;
  }
</style>
