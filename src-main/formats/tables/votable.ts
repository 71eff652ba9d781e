import { SaxesParser } from 'saxes';
import { readFits } from './fits';
import { cdsUnit } from './fixed-width';
import { checkSize, DataError, type RawTable } from './raw-table';
import { readBinaryRows, type VotableField } from './votable-binary';

const DEEPEST_NESTING = 100;

export function isVotable(text: string): boolean {
  return /<(?:\w+:)?VOTABLE[\s>]/i.test(text.slice(0, 20_000));
}

type Attributes = Record<string, string | undefined>;

function toField({ name, ID, unit = '', ucd, datatype = '', arraysize = '' }: Attributes): VotableField {
  return {
    name: name ?? ID ?? '',
    unit: cdsUnit(unit),
    ucd,
    datatype,
    arraysize,
    cells: [],
  };
}

/** Collects tables from the events of the XML parser. */
class TableCollector {
  readonly tables: RawTable[] = [];
  private readonly path: string[] = [];
  private readonly shared = new Map<string, string>();
  private table?: RawTable;
  private fields: VotableField[] = [];
  private row: string[] = [];
  private text = '';

  constructor(private readonly mostTables: number) {}

  open(qualifiedName: string, attributes: Attributes): void {
    const tag = qualifiedName.slice(qualifiedName.indexOf(':') + 1).toUpperCase();
    const parent = this.path.at(-1);
    if (this.path.push(tag) > DEEPEST_NESTING) throw new DataError('The VOTable is nested too deeply.');
    this.text = '';
    const { name, value } = attributes;
    if (tag === 'TABLE') {
      this.fields = [];
      this.table = { format: 'VOTable', name, columns: [], keywords: new Map(), warnings: [] };
    } else if (tag === 'FIELD') {
      checkSize(0, this.fields.push(toField(attributes)));
    } else if (tag === 'VALUES' && parent === 'FIELD') {
      const field = this.fields.at(-1);
      if (field) field.blank = attributes.null;
    } else if ((tag === 'PARAM' || tag === 'INFO') && name && value) {
      (this.table?.keywords ?? this.shared).set(name.toLowerCase(), value);
    } else if (tag === 'STREAM' && attributes.href) {
      throw new DataError('The VOTable keeps its data at another address. Save it with the data inside.');
    }
  }

  append(text: string): void {
    this.text += text;
  }

  close(): void {
    const tag = this.path.pop();
    if (tag === 'TD') checkSize(0, this.row.push(this.text.trim()));
    else if (tag === 'TR') this.closeRow();
    else if (tag === 'STREAM') this.closeStream(Buffer.from(this.text, 'base64'));
    else if (tag === 'TABLE') this.closeTable();
  }

  private closeRow(): void {
    const rows = (this.fields[0]?.cells.length ?? 0) + 1;
    checkSize(rows, this.fields.length);
    if (this.row.length !== this.fields.length) {
      throw new DataError(
        `Row ${rows} of the VOTable has ${this.row.length} cells for ${this.fields.length} fields.`,
      );
    }
    this.fields.forEach(({ cells }, column) => cells.push(this.row[column]));
    this.row = [];
  }

  private closeStream(bytes: Uint8Array): void {
    const serialisation = this.path.at(-1);
    if (serialisation !== 'FITS') return readBinaryRows(bytes, this.fields, serialisation === 'BINARY2');
    this.fields = readFits(bytes, 0)[0].columns.map((column) => {
      const declared = this.fields.find(({ name }) => name === column.name);
      return { ...toField({}), ...column, unit: declared?.unit || column.unit };
    });
  }

  private closeTable(): void {
    const { table } = this;
    this.table = undefined;
    if (!table || this.tables.length > this.mostTables) return;
    const rows = this.fields[0]?.cells.length;
    if (this.fields.some(({ cells }) => cells.length !== rows)) {
      throw new DataError('The VOTable declares a field after its data.');
    }
    const columns = this.fields.map(({ name, unit, ucd, cells, blank }) => ({
      name,
      unit,
      ucd,
      cells: blank === undefined ? cells : cells.map((cell) => (String(cell) === blank ? '' : cell)),
    }));
    this.tables.push({ ...table, columns, keywords: new Map([...this.shared, ...table.keywords]) });
  }
}

/** IVOA VOTable 1.1 to 1.5, in every serialisation that keeps the data in the file. No entity is ever expanded. */
export function readVotable(text: string, mostTables: number): RawTable[] {
  const collector = new TableCollector(mostTables);
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => collector.open(name, attributes));
  parser.on('text', (part) => collector.append(part));
  parser.on('cdata', (part) => collector.append(part));
  parser.on('closetag', () => collector.close());
  parser.on('error', ({ message }) => {
    throw new DataError(`The VOTable is not well-formed XML, or is cut short (${message.slice(0, 200)})`);
  });
  parser.write(text.slice(text.indexOf('<'), text.lastIndexOf('>') + 1)).close();
  if (collector.tables.length === 0) throw new DataError('The VOTable holds no table.');
  return collector.tables;
}
