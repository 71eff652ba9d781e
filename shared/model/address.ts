import type { Model, ZoneModel } from './types';

export function zonesOf(model: Model): readonly ZoneModel[] {
  return model.type === 'Composite' ? model.zones : [model];
}

/** `name` in a single zone, `zone.name` in a composite. */
export function addressOf(model: Model, zone: ZoneModel, name: string): string {
  return model.type === 'Composite' ? `${zone.name}.${name}` : name;
}

/** A zone's name may hold dots; the name of a parameter, component or row never does. */
export function splitAddress(address: string): { zone: string | undefined; name: string } {
  const dot = address.lastIndexOf('.');
  return { zone: dot < 0 ? undefined : address.slice(0, dot), name: address.slice(dot + 1) };
}
