import type { ReportRow } from '../../../shared/evaluation';
import type { Figure } from '../../../shared/figure';
import { splitAddress } from '../../../shared/model/address';
import type { PublishedReport } from '../../../shared/published-report';
import { describeReportRow, REPORT_GROUPS, type ReportRowInfo } from '../../../shared/report-rows';
import type { Column, Table } from '../../../shared/table';
import { symbolOf, unitText } from '../../ui/typeset';

export type DescribedRow = ReportRow & ReportRowInfo & { shortName: string };

export interface ReportGroup {
  title: ReportRowInfo['group'];
  rows: DescribedRow[];
}

/** One zone's rows by group; the groups of plain numbers come last. */
export function groupReport(report: readonly ReportRow[], zoneName: string): ReportGroup[] {
  const rows = report
    .filter(({ name }) => (splitAddress(name).zone ?? zoneName) === zoneName)
    .map((row) => ({ ...row, ...describeReportRow(row.name), shortName: splitAddress(row.name).name }));
  const groups = REPORT_GROUPS.map((title) => ({
    title,
    rows: rows.filter(({ group }) => group === title),
  })).filter((group) => group.rows.length > 0);
  return [...groups.filter(hasUnit), ...groups.filter((group) => !hasUnit(group))];
}

export function hasUnit({ rows }: ReportGroup): boolean {
  return rows[0].unit !== '';
}

export function budgetFigure({ title, rows }: ReportGroup, modelName: string): Figure {
  const shown = rows.filter(({ value }) => value > 0);
  const { unit } = rows[0];
  return {
    title: `${modelName} ${title.toLowerCase()}`,
    panels: [
      {
        x: { label: unitText(unit), scale: 'log', column: { name: 'value', unit } },
        y: { label: '', scale: 'linear', categories: shown.map(({ key }) => symbolOf(key)) },
        layers: [{ kind: 'bars', values: shown.map(({ value }) => value), color: 0 }],
      },
    ],
  };
}

export function reportTable(
  report: readonly ReportRow[],
  modelName: string,
  published?: PublishedReport,
): Table {
  const columns: Column[] = (['name', 'type', 'unit', 'value'] as const).map((name) => ({
    name,
    values: report.map((row) => row[name]),
  }));
  if (published) {
    const values = report.map(({ name }) => published.rows[name]?.value ?? null);
    columns.push({ name: 'published', description: published.label, values });
  }
  return { title: `${modelName} report`, columns };
}
