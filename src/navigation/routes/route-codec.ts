import { SegueError } from '../../support/segue-error.js';
import { own, sameJson } from '../json.js';
import { checkLength, formatPath, parseAppUrl, type AppUrl } from './app-url.js';
import { describeArg, fitsArg, textArg, type Arg, type ArgSpec } from './arg-types.js';
import { parsePattern, tidyPattern, type Segment } from './pattern.js';

export type Args = Readonly<Record<string, unknown>>;

const badValue = (pattern: string, problem: string) =>
  new SegueError('bad-value', `No URL can be made for "${pattern}": ${problem}`);

/** Turns one route's URLs into arguments, and back. */
export class RouteCodec {
  readonly pattern: string;
  readonly segments: readonly Segment[];
  /** The declared arguments, and the undeclared ones of the path as strings. */
  readonly specs = new Map<string, ArgSpec>();

  constructor(pattern: string, args: Readonly<Record<string, Arg>> = {}) {
    if (typeof pattern !== 'string' || !pattern.trim()) {
      throw new SegueError('bad-route', 'A route is missing. Give one as text, such as "/".');
    }
    this.pattern = tidyPattern(pattern);
    this.segments = parsePattern(this.pattern);
    for (const { kind, name } of this.segments) {
      if (kind === 'literal' || !name) continue;
      const { spec } = own(args, name) ?? textArg.string;
      if (kind === 'param' && (spec?.optional || spec?.list)) {
        throw new SegueError(
          'bad-args',
          `":${name}" in "${pattern}" is one required segment, so it cannot be optional or a list. Move it to the query, or declare a second route.`,
        );
      }
      this.specs.set(name, spec);
    }
    for (const [name, declared] of Object.entries(args)) {
      if (!declared?.spec) {
        throw new SegueError(
          'bad-args',
          `The argument "${name}" of "${pattern}" has no type. Give it one, such as arg.string.`,
        );
      }
      const twin = [...this.specs.keys()].find((key) => key.toLowerCase() === name.toLowerCase());
      if (twin && !Object.hasOwn(args, twin)) {
        throw new SegueError(
          'bad-args',
          `The argument "${name}" is spelled "${twin}" in "${pattern}". Spell both alike.`,
        );
      }
      this.specs.set(name, declared.spec);
    }
  }

  /** The arguments in a URL of this route's shape or, as text, why it does not match. */
  read({ segments, query }: AppUrl): Args | string {
    const texts = new Map<string, string[]>();
    for (const [name, value] of query) {
      if (texts.has(name)) texts.get(name)?.push(value);
      else texts.set(name, [value]);
    }
    this.segments.forEach(({ kind, name }, index) => {
      if (kind === 'literal' || !name) return;
      const taken = segments.slice(index, kind === 'rest' ? undefined : index + 1);
      const { list, optional } = this.specs.get(name) ?? {};
      texts.set(name, list || (optional && !taken.length) ? taken : [taken.join('/')]);
    });

    const args = new Map<string, unknown>([...texts].map(([name, [first]]) => [name, first]));
    for (const [name, spec] of this.specs) {
      const values = texts.get(name)?.map((text) => spec.type.read(text)) ?? [];
      if (values.includes(undefined)) return `"${name}" must be of type ${describeArg(spec)}`;
      if (values.length) args.set(name, spec.list ? values : values[0]);
      // A copy, so that one entry cannot change the default of the next.
      else if (spec.fallback !== undefined) args.set(name, structuredClone(spec.fallback));
      else if (spec.optional) args.delete(name);
      else if (spec.list) args.set(name, []);
      else return `"${name}" is missing`;
    }
    return Object.freeze(Object.fromEntries(args));
  }

  /** The URL that reads back as `args`. `unnamed` fills a bare `*`, which has no argument. */
  write(args: Args, unnamed: readonly string[] = []): string {
    const texts = new Map<string, string[]>();
    for (const name of new Set([...this.specs.keys(), ...Object.keys(args)])) {
      texts.set(name, this.#texts(name, own(args, name)));
    }
    const path = this.segments.flatMap(({ kind, name }) => {
      if (kind === 'literal') return name;
      if (!name) return unnamed;
      const taken = texts.get(name) ?? [];
      texts.delete(name);
      const splits = kind === 'rest' && !this.specs.get(name)?.list;
      const parts = splits ? taken.flatMap((text) => (text ? text.split('/') : [])) : taken;
      if (!parts.some((part) => /^\.{0,2}$/.test(part))) return parts;
      throw badValue(
        this.pattern,
        `"${name}" makes a path segment that is empty, "." or "..". Put it in the query.`,
      );
    });
    const query = [...texts]
      .filter(([name]) => !sameJson(own(args, name), this.specs.get(name)?.fallback))
      .filter(([name]) => own(args, name) !== undefined)
      .flatMap(([name, values]) => values.map((value) => [name, value]));
    const search = new URLSearchParams(query).toString();
    const url = checkLength(formatPath(path) + (search && `?${search}`));
    this.#checkRoundTrip(url, args);
    return url;
  }

  #texts(name: string, given: unknown): string[] {
    const declared = this.specs.get(name);
    const spec = declared ?? textArg.string.optional().spec;
    // An undeclared argument is a string, so a number or boolean stands for its own text.
    const isText = !declared && (typeof given === 'number' || typeof given === 'boolean');
    const value = isText ? String(given) : given === undefined ? spec.fallback : given;
    if (value === undefined) {
      if (spec.optional || spec.list) return [];
      throw badValue(this.pattern, `"${name}" is missing. Pass it, or declare it optional.`);
    }
    if (!fitsArg(spec, value)) {
      throw badValue(
        this.pattern,
        `"${name}" is not of type ${describeArg(spec)}. Pass one that is.`,
      );
    }
    const texts = (spec.list ? (value as unknown[]) : [value]).map((item) => spec.type.write(item));
    if (!texts.some((text) => /\p{Surrogate}/u.test(text))) return texts;
    throw badValue(this.pattern, `"${name}" holds half a character. Mend it with toWellFormed().`);
  }

  /** Catches what no single value shows, such as an empty list that would read as its default. */
  #checkRoundTrip(url: string, args: Args): void {
    const read = this.read(parseAppUrl(url));
    for (const name of this.specs.keys()) {
      const value = own(args, name);
      const isKept = typeof read !== 'string' && sameJson(own(read, name), value);
      if (value === undefined || isKept) continue;
      throw badValue(this.pattern, `this empty "${name}" would read back as absent. Leave it out.`);
    }
  }
}
