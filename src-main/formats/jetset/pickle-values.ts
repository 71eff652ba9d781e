/** What a pickle holds, as plain data. Tuples, lists and sets are all arrays. */
export type PickleValue =
  null | boolean | number | string | Uint8Array | PickleValue[] | PickleDict | PickleName | PickleObject;

export type PickleDict = Map<PickleValue, PickleValue>;

/** The name of a Python class or function. It is never looked up. */
export class PickleName {
  constructor(
    readonly module: string,
    readonly name: string,
  ) {}
}

/** A record of a call that Python would make on loading. It is never made. */
export class PickleObject {
  state: PickleValue = null;

  constructor(
    readonly callable: PickleValue,
    readonly args: PickleValue[],
  ) {}
}

/** The name of the class or function that would build this value. */
export function makerOf(value: PickleValue | undefined): PickleName | undefined {
  return value instanceof PickleObject && value.callable instanceof PickleName ? value.callable : undefined;
}

/** The entries of a dict, or the attributes of an object. Empty for anything else. */
export function fieldsOf(value: PickleValue | undefined): PickleDict {
  const fields = value instanceof PickleObject ? value.state : value;
  return fields instanceof Map ? fields : new Map();
}

/** Follows a path of dict keys and attribute names. */
export function field(value: PickleValue | undefined, ...path: string[]): PickleValue | undefined {
  return path.reduce((parent, key) => fieldsOf(parent).get(key), value);
}

/** The arguments of a recorded call. */
export function argumentsOf(value: PickleValue | undefined): PickleValue[] {
  return value instanceof PickleObject ? value.args : [];
}

export function listOf(value: PickleValue | undefined): PickleValue[] {
  return Array.isArray(value) ? value : [];
}

export function textOf(value: PickleValue | undefined): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

type ElementReader = (view: DataView, offset: number, littleEndian: boolean) => number;

const NUMPY_TYPES = new Map<PickleValue | undefined, [size: number, read: ElementReader]>([
  ['f8', [8, (view, at, little) => view.getFloat64(at, little)]],
  ['f4', [4, (view, at, little) => view.getFloat32(at, little)]],
  ['i8', [8, (view, at, little) => Number(view.getBigInt64(at, little))]],
  ['i4', [4, (view, at, little) => view.getInt32(at, little)]],
  ['b1', [1, (view, at) => view.getUint8(at)]],
]);

function decode(dtype: PickleValue | undefined, data: PickleValue | undefined): number[] {
  if (!(dtype instanceof PickleObject && data instanceof Uint8Array)) return [];
  const type = NUMPY_TYPES.get(dtype.args[0]);
  if (!type) return [];
  const [size, read] = type;
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const littleEndian = listOf(dtype.state)[1] !== '>';
  return Array.from({ length: Math.floor(data.length / size) }, (_, i) => read(view, i * size, littleEndian));
}

/** The elements of a NumPy array or scalar. Empty for anything else. */
export function numbersOf(value: PickleValue | undefined): number[] {
  if (!(value instanceof PickleObject)) return [];
  const { args } = value;
  const maker = makerOf(value)?.name;
  if (maker === 'scalar') return decode(args[0], args[1]);
  if (maker === '_frombuffer') return decode(args[1], args[0]);
  // dill passes an array's state as an argument.
  const [, , dtype, , data] = listOf(maker === '_create_array' ? args[2] : value.state);
  return decode(dtype, data);
}

/** A Python number or boolean, a NumPy scalar, or a NumPy array of one element. */
export function numberOf(value: PickleValue | undefined): number | undefined {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const elements = numbersOf(value);
  return elements.length === 1 ? elements[0] : undefined;
}
