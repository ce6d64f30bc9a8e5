import { isThenable } from '../../support/is-thenable.js';
import { SegueError, wrapError } from '../../support/segue-error.js';
import { isJson } from '../json.js';
import { basicArgs, BREADTH_JSON, defineArg } from './arg-types.js';

/** The part of https://standardschema.dev that `arg.json()` uses. */
export interface StandardSchema<T> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
  };
}

type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly unknown[] };

function validate<T>(schema: StandardSchema<T>, value: unknown): SchemaResult<T> {
  let result;
  try {
    result = schema['~standard'].validate(value);
  } catch (cause) {
    const hint = 'Pass a Standard Schema that returns its issues.';
    throw wrapError('bad-args', 'The schema of an arg.json() threw', cause, hint);
  }
  if (isThenable(result)) {
    throw new SegueError(
      'bad-args',
      'The schema of an arg.json() validates asynchronously. Use a synchronous one, and do slow checks in a guard.',
    );
  }
  return result;
}

function readJson<T>(schema: StandardSchema<T>, text: string): T | undefined {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  // Valid JSON text can still be nested too deeply, or hold a number that overflows to Infinity.
  if (!isJson(value)) return undefined;
  const result = validate(schema, value);
  return result.issues ? undefined : result.value;
}

/**
 * The types that a route's arguments can have. A URL does not match a route if one of its values is
 * not of the declared type.
 *
 * @example
 * ```ts
 * const search = route('/search/:page', {
 *   page: arg.int,
 *   q: arg.string.optional(),
 *   sort: arg.oneOf('name', 'date').default('name'),
 *   tags: arg.string.array(),
 * });
 * ```
 */
export const arg = {
  ...basicArgs,
  /**
   * A JSON value, checked by a synchronous Standard Schema validator, such as Zod's or Valibot's.
   *
   * @example
   * ```ts
   * route('/map', { center: arg.json(z.object({ lat: z.number(), lng: z.number() })) });
   * ```
   */
  json: <T>(schema: StandardSchema<T>) =>
    defineArg<T>('json', BREADTH_JSON, (text) => readJson(schema, text), JSON.stringify),
};
