import * as v from 'valibot';

/** A request to another process. The schema is checked on arrival; the other two members are types only. */
export interface Channel<
  Schema extends v.GenericSchema = v.GenericSchema,
  Response = unknown,
  Progress = unknown,
> {
  schema: Schema;
  response?: Response;
  progress?: Progress;
}

export type Channels = Record<string, Channel>;

/** What the caller sends. */
export type RequestOf<C extends Channel> = v.InferInput<C['schema']>;
/** What the handler receives. */
export type ValidRequestOf<C extends Channel> = v.InferOutput<C['schema']>;
export type ResponseOf<C> = C extends Channel<v.GenericSchema, infer Response> ? Response : never;
export type ProgressOf<C> = C extends Channel<v.GenericSchema, unknown, infer Progress> ? Progress : never;

/** Declares a channel: `accepts(v.string()).returns<number>()`. */
export function accepts<Schema extends v.GenericSchema>(
  schema: Schema,
): { returns<Response, Progress = never>(): Channel<Schema, Response, Progress> } {
  return { returns: () => ({ schema }) };
}

export const nothing = v.undefined();
export const bytes = v.custom<Uint8Array>((input) => input instanceof Uint8Array, 'Expected bytes');

export function validate<Schema extends v.GenericSchema>(
  name: string,
  schema: Schema,
  message: unknown,
): v.InferOutput<Schema> {
  const parsed = v.safeParse(schema, message, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const place = v.getDotPath(issue);
  throw new TypeError(`Invalid message for ${name}${place ? ` at ${place}` : ''}: ${issue.message}`);
}

/** Looks up the handler of a request from another process, and runs it if the request is valid. */
export function dispatch(
  channels: Channels,
  handlers: Record<string, (request: never, context: never) => unknown>,
  { name, request }: { name: string; request: unknown },
  context?: unknown,
): unknown {
  if (!Object.hasOwn(channels, name)) throw new TypeError(`Unknown request ${name}`);
  return handlers[name](validate(name, channels[name].schema, request) as never, context as never);
}
