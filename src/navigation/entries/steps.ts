// A step is a change of an entry's arguments and state that Back undoes.
import { getOwn } from '../json.js';

/** Keys with their values. A key that has no value stands alone, since JSON has no `undefined`. */
export type Values = readonly (readonly [key: string, value?: unknown])[];

/**
 * The values, at one moment, of the keys that a step changes. An entry keeps those from before the
 * step, to undo it, and history keeps those from after it, to redo it. Both are stored, so these
 * names must not change.
 */
export interface Step {
  readonly id: string;
  readonly args: Values;
  readonly state: Values;
}

/** An entry at one of its steps or, with no `step`, before the first. */
export interface Place {
  readonly id: string;
  readonly url: string;
  readonly step?: Step | undefined;
}

/** Reads the values that `source` has for the keys of `values`. */
export const readValues = (values: Values, source: Readonly<Record<string, unknown>>): Values =>
  values.map(([key]) => {
    const value = getOwn(source, key);
    return value === undefined ? [key] : [key, value];
  });

export const toObject = (values: Values) =>
  Object.fromEntries(values as [string, unknown][]) as Record<string, unknown>;

/** Identifies a place. Before an entry's first step, that is the entry's own id. */
export const placeId = ({ id, step }: Omit<Place, 'url'>): string => id + (step?.id ?? '');

/** The ids of all the places that these entries are at, or can go back to. */
export const placeIdsOf = (entries: readonly { id: string; steps?: readonly Step[] }[]) =>
  new Set(
    entries.flatMap(({ id, steps = [] }) => [id, ...steps.map((step) => placeId({ id, step }))]),
  );
