/** An error as plain data: Electron drops an error's own fields and prefixes its message. */
export interface Failure {
  name: string;
  message: string;
  fields: Record<string, unknown>;
}

export type Outcome<Value = unknown> = { value: Value } | { failure: Failure };

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error), fields: {} };
  return { name: error.name, message: error.message, fields: JSON.parse(JSON.stringify({ ...error })) };
}

export function fromFailure({ name, message, fields }: Failure): Error {
  return Object.assign(new Error(message), fields, { name });
}
