/** Builds pickles as Python does for protocol 5, so that tests need no file that JetSeT wrote. */

class Raw {
  constructor(readonly parts: unknown[]) {}
}

const op = (...bytes: number[]) => Buffer.from(bytes);

function counted(opcode: number, data: Uint8Array) {
  const head = op(opcode, 0, 0, 0, 0);
  head.writeUInt32LE(data.length, 1);
  return Buffer.concat([head, data]);
}

function encode(value: unknown): Buffer {
  if (value instanceof Raw)
    return Buffer.concat(value.parts.map((part) => (Buffer.isBuffer(part) ? part : encode(part))));
  if (value === null || value === undefined) return op(0x4e);
  if (typeof value === 'boolean') return op(value ? 0x88 : 0x89);
  if (typeof value === 'string') return counted(0x58, Buffer.from(value));
  if (value instanceof Uint8Array) return counted(0x42, value);
  if (typeof value === 'number') {
    const float = Buffer.alloc(9, 0x47);
    float.writeDoubleBE(value, 1);
    return float;
  }
  if (Array.isArray(value)) return Buffer.concat([op(0x28), ...value.map(encode), op(0x74)]);
  return Buffer.concat([op(0x7d, 0x28), ...Object.entries(value).flat().map(encode), op(0x75)]);
}

export function pythonGlobal(path: string) {
  const dot = path.lastIndexOf('.');
  return new Raw([path.slice(0, dot), path.slice(dot + 1), op(0x93)]);
}

export function pythonCall(path: string, ...args: unknown[]) {
  return new Raw([pythonGlobal(path), args, op(0x52)]);
}

export function pythonObject(path: string, state: unknown) {
  return new Raw([pythonGlobal(path), [], op(0x81), state, op(0x62)]);
}

/** As dill writes an array of doubles. */
export function numpyArray(values: number[]) {
  const data = new Uint8Array(Float64Array.from(values).buffer);
  const state = [1, [values.length], pythonCall('numpy.dtype', 'f8'), false, data];
  return pythonCall('dill._dill._create_array', null, [], state, null);
}

export function writePickle(value: unknown) {
  return Buffer.concat([op(0x80, 5), encode(value), op(0x2e)]);
}
