import { SegueError } from '../../support/segue-error.js';
import { getOwn, isSameJson } from '../json.js';
import { checkUrlLength, formatPath, parseAppUrl, type AppUrl } from './app-url.js';
import { basicArgs, describeArg, fitsArg, type Arg, type ArgSpec } from './arg-types.js';
import { normalizePattern, parsePattern, type Segment } from './pattern.js';

/** An entry's arguments, by name. */
export type Args = Readonly<Record<string, unknown>>;

/** Each argument's values as text. Only a list has more than one, and an absent one has none. */
type ArgTexts = Map<string, string[]>;

/** An empty segment, `.` or `..`, none of which would survive in a path. */
const VANISHING_SEGMENT = /^\.{0,2}$/;

/** Turns the URLs of one route into arguments, and arguments back into URLs. */
export class RouteCodec {
  readonly pattern: string;
  readonly segments: readonly Segment[];
  /** The types of the declared arguments, and of undeclared ones in the path, which are strings. */
  readonly specs = new Map<string, ArgSpec>();

  /** It takes the declaration on trust. `checkRoute()` finds the mistakes in one. */
  constructor(pattern: string, declared: Readonly<Record<string, Arg>> = {}) {
    this.pattern = normalizePattern(pattern);
    this.segments = parsePattern(this.pattern);
    for (const { kind, name } of this.segments) {
      if (kind !== 'literal' && name) this.specs.set(name, basicArgs.string.spec);
    }
    for (const [name, { spec }] of Object.entries(declared)) this.specs.set(name, spec);
  }

  /**
   * Reads the arguments from a URL whose path has this route's shape. If an argument is missing or
   * of the wrong type, it returns a string that says so, since another route may yet match.
   */
  read(url: AppUrl): Args | string {
    const texts = this.#readTexts(url);
    // An undeclared argument keeps its first value, as a string.
    const args = new Map<string, unknown>([...texts].map(([name, [first]]) => [name, first]));
    for (const [name, spec] of this.specs) {
      const values = texts.get(name)?.map((text) => spec.type.read(text)) ?? [];
      if (values.includes(undefined)) return `"${name}" must be of type ${describeArg(spec)}`;
      if (values.length) {
        args.set(name, spec.list ? values : values[0]);
      } else if (spec.fallback !== undefined) {
        // The default is copied, so that one entry cannot change it for the next.
        args.set(name, structuredClone(spec.fallback));
      } else if (spec.optional) {
        args.delete(name);
      } else if (spec.list) {
        args.set(name, []);
      } else {
        return `"${name}" is missing`;
      }
    }
    return Object.freeze(Object.fromEntries(args));
  }

  /**
   * Writes the URL that reads back as `args`. Throws `bad-value` if there is none.
   *
   * @param wildcardSegments - What to write for a bare `*`, which has no argument.
   */
  write(args: Args, wildcardSegments: readonly string[] = []): string {
    const texts: ArgTexts = new Map();
    for (const name of new Set([...this.specs.keys(), ...Object.keys(args)])) {
      texts.set(name, this.#writeTexts(name, getOwn(args, name)));
    }

    const path = this.segments.flatMap((segment) => {
      const { kind, name } = segment;
      if (kind === 'literal') return name;
      if (!name) return wildcardSegments;
      const values = texts.get(name) ?? [];
      texts.delete(name);
      return this.#toPathSegments(segment, values);
    });

    // What the path did not take goes in the query, unless it is absent or equals its default.
    const query = new URLSearchParams();
    for (const [name, values] of texts) {
      const value = getOwn(args, name);
      if (value === undefined || isSameJson(value, this.specs.get(name)?.fallback)) continue;
      for (const text of values) query.append(name, text);
    }

    const search = query.toString();
    const url = checkUrlLength(formatPath(path) + (search && `?${search}`));
    this.#checkRoundTrip(url, args);
    return url;
  }

  /** Collects the text of each argument. A name in the path wins over the same name in the query. */
  #readTexts({ segments, query }: AppUrl): ArgTexts {
    const texts: ArgTexts = new Map();
    for (const [name, value] of query) {
      const values = texts.get(name) ?? [];
      values.push(value);
      texts.set(name, values);
    }
    for (const [index, { kind, name }] of this.segments.entries()) {
      if (kind === 'literal' || !name) continue;
      const parts = segments.slice(index, kind === 'rest' ? undefined : index + 1);
      const { list, optional } = this.specs.get(name) ?? {};
      const isAbsent = optional && !parts.length;
      texts.set(name, list || isAbsent ? parts : [parts.join('/')]);
    }
    return texts;
  }

  /** Checks one argument against its type, and returns its values as text. */
  #writeTexts(name: string, given: unknown): string[] {
    const declared = this.specs.get(name);
    const spec = declared ?? basicArgs.string.optional().spec;
    let value = given === undefined ? spec.fallback : given;
    // An undeclared argument is a string, so a number or boolean stands for its own text.
    if (!declared && (typeof value === 'number' || typeof value === 'boolean')) {
      value = String(value);
    }

    if (value === undefined) {
      if (spec.optional || spec.list) return [];
      throw this.#badValue(`"${name}" is missing. Pass it, or declare it optional.`);
    }
    if (!fitsArg(spec, value)) {
      throw this.#badValue(`"${name}" is not of type ${describeArg(spec)}. Pass one that is.`);
    }
    const values = spec.list ? (value as unknown[]) : [value];
    const texts = values.map((item) => spec.type.write(item));
    if (texts.some((text) => /\p{Surrogate}/u.test(text))) {
      throw this.#badValue(`"${name}" holds half a character. Fix it with toWellFormed().`);
    }
    return texts;
  }

  #toPathSegments({ kind, name }: Segment, texts: string[]): string[] {
    // A `*rest` that is not a list has a single value, in which slashes separate the segments.
    const isJoined = kind === 'rest' && !this.specs.get(name)?.list;
    const parts = isJoined ? texts.filter(Boolean).flatMap((text) => text.split('/')) : texts;
    if (parts.some((part) => VANISHING_SEGMENT.test(part))) {
      throw this.#badValue(
        `"${name}" makes a path segment that is empty, "." or "..". Put it in the query.`,
      );
    }
    return parts;
  }

  /** Catches what no single value shows, such as an empty list that would read as its default. */
  #checkRoundTrip(url: string, args: Args): void {
    const readBack = this.read(parseAppUrl(url));
    for (const name of this.specs.keys()) {
      const value = getOwn(args, name);
      const isKept = typeof readBack !== 'string' && isSameJson(getOwn(readBack, name), value);
      if (value === undefined || isKept) continue;
      throw this.#badValue(`this empty "${name}" would read back as absent. Leave it out.`);
    }
  }

  #badValue(problem: string): SegueError {
    return new SegueError('bad-value', `No URL can be made for "${this.pattern}": ${problem}`);
  }
}
