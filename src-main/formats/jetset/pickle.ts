import { PickleName, PickleObject, type PickleValue } from './pickle-values';

const PROTO = 0x80;
const STOP = 0x2e;
const NEWEST_PROTOCOL = 5;
const NEWLINE = 0x0a;
/** Enough for any finite double; a longer integer is infinite anyway. */
const LONGEST_INTEGER_BYTES = 129;

const utf8 = new TextDecoder();

function damaged(cause: string): Error {
  return new Error(`The pickle is damaged: ${cause}.`);
}

/** The pickle machine's input, stack and memo. */
class Machine {
  private position = 0;
  private stack: PickleValue[] = [];
  private readonly stacksBelowMarks: PickleValue[][] = [];
  readonly memo = new Map<number, PickleValue>();

  constructor(private readonly input: Uint8Array) {}

  bytes(count: number): Uint8Array {
    if (count > this.input.length - this.position) {
      throw new Error(`The pickle is truncated: it breaks off after ${this.input.length} bytes.`);
    }
    this.position += count;
    return this.input.subarray(this.position - count, this.position);
  }

  view(count: number): DataView {
    const { buffer, byteOffset } = this.bytes(count);
    return new DataView(buffer, byteOffset, count);
  }

  unsigned(size: number): number {
    return this.bytes(size).reduceRight((sum, byte) => sum * 256 + byte, 0);
  }

  /** Bytes that follow their own count. */
  counted(countSize: number): Uint8Array {
    return this.bytes(this.unsigned(countSize));
  }

  line(): string {
    const end = this.input.indexOf(NEWLINE, this.position);
    return utf8.decode(this.bytes(end < 0 ? Infinity : end + 1 - this.position)).trimEnd();
  }

  push(value: PickleValue): void {
    this.stack.push(value);
  }

  top(): PickleValue {
    if (this.stack.length === 0) throw damaged('an instruction lacks its operand');
    return this.stack[this.stack.length - 1];
  }

  pop(): PickleValue {
    const value = this.top();
    this.stack.pop();
    return value;
  }

  /** The last `count` values, oldest first. */
  take(count: number): PickleValue[] {
    return Array.from({ length: count }, () => this.pop()).reverse();
  }

  mark(): void {
    this.stacksBelowMarks.push(this.stack);
    this.stack = [];
  }

  takeToMark(): PickleValue[] {
    const values = this.stack;
    const below = this.stacksBelowMarks.pop();
    if (!below) throw damaged('an instruction lacks its mark');
    this.stack = below;
    return values;
  }

  /** Drops the top value, or the mark if that is on top. */
  discard(): void {
    if (this.stack.length > 0) this.pop();
    else this.takeToMark();
  }

  recall(index: number): void {
    const value = this.memo.get(index);
    if (value === undefined) throw damaged('it refers to a value that it never stored');
    this.push(value);
  }
}

/** Two's complement, least significant byte first. */
function integer(bytes: Uint8Array): number {
  if (bytes.length > LONGEST_INTEGER_BYTES) return NaN;
  const unsigned = bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return Number(BigInt.asIntN(8 * bytes.length, unsigned));
}

// Subclasses of list and dict take items too. No model needs theirs, so they are left out.
function append(items: PickleValue[], list: PickleValue): void {
  if (Array.isArray(list)) for (const item of items) list.push(item);
}

function setItems(items: PickleValue[], dict: PickleValue): void {
  if (dict instanceof Map) for (let i = 0; i + 1 < items.length; i += 2) dict.set(items[i], items[i + 1]);
}

function setState(state: PickleValue, object: PickleValue): void {
  if (object instanceof PickleObject) object.state = state;
}

function name([module, member]: PickleValue[]): PickleName {
  if (typeof module !== 'string' || typeof member !== 'string') throw damaged('a class has no name');
  return new PickleName(module, member);
}

function call([callable, args]: PickleValue[]): PickleObject {
  return new PickleObject(callable, Array.isArray(args) ? args : []);
}

/** The opcodes that Python 3 writes for protocols 2 to 5, as its module `pickletools` documents them. */
const OPCODES: Record<number, ((machine: Machine) => unknown) | undefined> = {
  0x80: /* PROTO */ (m) => m.bytes(1),
  0x95: /* FRAME */ (m) => m.bytes(8),
  0x28: /* MARK */ (m) => m.mark(),
  0x30: /* POP */ (m) => m.discard(),
  0x31: /* POP_MARK */ (m) => m.takeToMark(),

  0x4e: /* NONE */ (m) => m.push(null),
  0x88: /* NEWTRUE */ (m) => m.push(true),
  0x89: /* NEWFALSE */ (m) => m.push(false),
  0x4b: /* BININT1 */ (m) => m.push(m.unsigned(1)),
  0x4d: /* BININT2 */ (m) => m.push(m.unsigned(2)),
  0x4a: /* BININT */ (m) => m.push(m.view(4).getInt32(0, true)),
  0x8a: /* LONG1 */ (m) => m.push(integer(m.counted(1))),
  0x8b: /* LONG4 */ (m) => m.push(integer(m.counted(4))),
  0x47: /* BINFLOAT */ (m) => m.push(m.view(8).getFloat64(0)),

  0x8c: /* SHORT_BINUNICODE */ (m) => m.push(utf8.decode(m.counted(1))),
  0x58: /* BINUNICODE */ (m) => m.push(utf8.decode(m.counted(4))),
  0x8d: /* BINUNICODE8 */ (m) => m.push(utf8.decode(m.counted(8))),
  0x43: /* SHORT_BINBYTES */ (m) => m.push(m.counted(1)),
  0x42: /* BINBYTES */ (m) => m.push(m.counted(4)),
  0x8e: /* BINBYTES8 */ (m) => m.push(m.counted(8)),
  0x96: /* BYTEARRAY8 */ (m) => m.push(m.counted(8)),

  0x29: /* EMPTY_TUPLE */ (m) => m.push([]),
  0x85: /* TUPLE1 */ (m) => m.push(m.take(1)),
  0x86: /* TUPLE2 */ (m) => m.push(m.take(2)),
  0x87: /* TUPLE3 */ (m) => m.push(m.take(3)),
  0x74: /* TUPLE */ (m) => m.push(m.takeToMark()),
  0x5d: /* EMPTY_LIST */ (m) => m.push([]),
  0x61: /* APPEND */ (m) => append(m.take(1), m.top()),
  0x65: /* APPENDS */ (m) => append(m.takeToMark(), m.top()),
  0x8f: /* EMPTY_SET */ (m) => m.push([]),
  0x90: /* ADDITEMS */ (m) => append(m.takeToMark(), m.top()),
  0x91: /* FROZENSET */ (m) => m.push(m.takeToMark()),
  0x7d: /* EMPTY_DICT */ (m) => m.push(new Map()),
  0x73: /* SETITEM */ (m) => setItems(m.take(2), m.top()),
  0x75: /* SETITEMS */ (m) => setItems(m.takeToMark(), m.top()),

  0x94: /* MEMOIZE */ (m) => m.memo.set(m.memo.size, m.top()),
  0x71: /* BINPUT */ (m) => m.memo.set(m.unsigned(1), m.top()),
  0x72: /* LONG_BINPUT */ (m) => m.memo.set(m.unsigned(4), m.top()),
  0x68: /* BINGET */ (m) => m.recall(m.unsigned(1)),
  0x6a: /* LONG_BINGET */ (m) => m.recall(m.unsigned(4)),

  0x63: /* GLOBAL */ (m) => m.push(name([m.line(), m.line()])),
  0x93: /* STACK_GLOBAL */ (m) => m.push(name(m.take(2))),
  0x52: /* REDUCE */ (m) => m.push(call(m.take(2))),
  0x81: /* NEWOBJ */ (m) => m.push(call(m.take(2))),
  0x92: /* NEWOBJ_EX */ (m) => m.push(call(m.take(3))),
  0x62: /* BUILD */ (m) => setState(m.pop(), m.top()),
};

export function isPickle(bytes: Uint8Array): boolean {
  return bytes[0] === PROTO;
}

/** Reads a Python pickle as inert data: nothing that it names is looked up, built or called. */
export function readPickle(bytes: Uint8Array): PickleValue {
  if (bytes[1] > NEWEST_PROTOCOL) {
    throw new Error(`The pickle uses protocol ${bytes[1]}; Plerion reads up to protocol ${NEWEST_PROTOCOL}.`);
  }
  const machine = new Machine(bytes);
  for (let opcode = machine.unsigned(1); opcode !== STOP; opcode = machine.unsigned(1)) {
    const run = OPCODES[opcode];
    if (!run) throw damaged(`it holds the unknown instruction 0x${opcode.toString(16)}`);
    run(machine);
  }
  return machine.pop();
}
