import { isThenable } from '../../support/is-thenable.js';
import { SegueError, wrapError } from '../../support/segue-error.js';
import { isJson } from '../json.js';
import { required, textArg } from './arg-types.js';

/** The part of https://standardschema.dev that `arg.json` uses. */
export interface StandardSchema<T> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
  };
}
type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly unknown[] };

function readJson<T>(schema: StandardSchema<T>, text: string): T | undefined {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isJson(parsed)) return undefined;
  let result;
  try {
    result = schema['~standard'].validate(parsed);
  } catch (cause) {
    const mend = 'Pass a Standard Schema that returns its issues.';
    throw wrapError('bad-args', 'The schema of an arg.json() threw', cause, mend);
  }
  if (isThenable(result)) {
    throw new SegueError(
      'bad-args',
      'The schema of an arg.json() validates asynchronously. Use a synchronous one, and do slow checks in a guard.',
    );
  }
  return result.issues ? undefined : result.value;
}

/** The types that a route's arguments can have. */
export const arg = {
  ...textArg,
  /** An object, checked by any Standard Schema validator, such as Zod's or Valibot's. */
  json: <T>(schema: StandardSchema<T>) =>
    required<T>('json', 3, (text) => readJson(schema, text), JSON.stringify),
};
