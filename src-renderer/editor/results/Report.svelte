<script lang="ts">
  import type { Inspection } from '../../../shared/evaluation';
  import { publishedReport } from '../../../shared/published-report';
  import ExportMenu from '../../plot/ExportMenu.svelte';
  import Plot from '../../plot/Plot.svelte';
  import { session } from '../../state/session.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Select from '../../ui/Select.svelte';
  import { editor } from '../editor-state.svelte';
  import { budgetFigure, groupReport, hasUnit, reportTable } from './report';
  import ReportTable from './ReportTable.svelte';
  import Scroller from './Scroller.svelte';

  const { inspection }: { inspection: Inspection } = $props();
  const groups = $derived(groupReport(inspection.report, editor.zoneResult?.name ?? ''));
  const available = $derived(session.result ? publishedReport(session.result.model) : undefined);
  const published = $derived(editor.showPublished ? available : undefined);
  const budgets = $derived(
    groups.filter((group) => hasUnit(group) && group.rows.some(({ value }) => value > 0)),
  );
  let chosenBudget = $state('');
  const budget = $derived(budgets.find(({ title }) => title === chosenBudget) ?? budgets.at(0));
  let explained = $state(false);
</script>

<div class="rows">
  <div class="tools row small">
    <Checkbox label="Explain each row" bind:checked={explained} />
    {#if available}<Checkbox label="JetSeT's published values" bind:checked={editor.showPublished} />{/if}
    <span class="grow"></span>
    <ExportMenu
      iconOnly
      label="Export the report"
      table={() => reportTable(inspection.report, session.model.name, published)}
    />
  </div>
  <Scroller label="Rows of the report"><ReportTable {groups} {published} {explained} /></Scroller>
</div>
{#if budget && !published}
  <div class="budget">
    <Plot figure={budgetFigure(budget, session.model.name)}>
      {#snippet toolbar()}
        <Select
          small
          hideLabel
          label="Energy budget"
          options={budgets.map(({ title }) => ({ value: title as string, label: title }))}
          bind:value={() => budget.title as string, (title) => (chosenBudget = title)}
        />
      {/snippet}
    </Plot>
  </div>
{/if}

<style>
  .rows {
    display: flex;
    flex: 6;
    flex-direction: column;
    min-width: 0;
  }
  .tools {
    gap: var(--space-4);
    padding: var(--space-2) var(--space-2) var(--space-1) var(--space-4);
  }
  .budget {
    flex: 5;
    min-width: 0;
    border-left: 1px solid var(--border);
  }
</style>
