import * as v from 'valibot';

/** A setting of a view that is remembered between launches. An unreadable one starts from `initial`. */
export class Preference<Value> {
  #value: Value;

  constructor(
    private readonly key: string,
    schema: v.GenericSchema<Value>,
    initial: Value,
  ) {
    const stored = v.safeParse(
      v.pipe(v.string(), v.parseJson(), schema as v.GenericSchema),
      localStorage.getItem(key),
    );
    this.#value = $state.raw(stored.success ? (stored.output as Value) : initial);
  }

  get value(): Value {
    return this.#value;
  }

  set value(value: Value) {
    this.#value = value;
    localStorage.setItem(this.key, JSON.stringify(value));
  }
}
