import { expect } from 'chai';
import fc from 'fast-check';
import { arg, route, SegueError } from '../../../src/navigation/index.js';
import { app, navOn, schema, SEEDED, TABBED, urls, navigateThrough } from './helpers.js';

const HOSTILE = ['__proto__', 'constructor', 'prototype', 'toString', '\0', '\ud800', '😀', '\n'];

/** Text made of a grammar's own pieces, which gets further into a parser than noise does. */
const soup = (...pieces) =>
  fc.string({ unit: fc.constantFrom(...pieces, ...pieces, ...HOSTILE), maxLength: 12 });

const builtIns = () => [Object, Array, Function].map(({ prototype }) => Reflect.ownKeys(prototype));

/** Every input must give a result or a SegueError, and enough of them must give each. */
async function fuzz(inputs, run, { refuses = true } = {}) {
  const before = builtIns();
  const counts = { results: 0, errors: 0 };
  const check = async (input) => {
    try {
      await run(input);
      counts.results++;
    } catch (error) {
      if (!(error instanceof SegueError) || error.code === 'callback-failed') throw error;
      counts.errors++;
    }
  };
  await fc.assert(fc.asyncProperty(inputs, check), { ...SEEDED, numRuns: 1500 });
  expect(builtIns()).to.eql(before);
  expect(counts.results).to.be.above(50);
  expect(counts.errors > 50).to.equal(refuses);
}

describe('fuzzing the parsers', () => {
  it('routes', () =>
    fuzz(soup(...'//:*{}[]?#%.\\; ', 'a', ':id', '%2e', '%41'), (pattern) => {
      const parsed = route(pattern);
      expect(route(parsed.pattern).pattern).to.equal(parsed.pattern);
      const names = parsed.pattern.match(/(?<=[:*])[\w-]+/g) ?? [];
      const url = parsed.href(Object.fromEntries(names.map((name) => [name, 'x'])));
      expect(navOn([{ route: parsed }], { start: url }).current.route).to.equal(parsed.pattern);
    }));

  it('args', () => {
    const declaration = fc
      .tuple(
        fc.constantFrom('a', 'b?', '', ...HOSTILE),
        fc.constantFrom('int', 'string', 'x|y', 'boolean', ''),
        soup(...'?=,;:|()\'" 1x', '[]'),
      )
      .map(([name, type, rest]) => `${name}:${type}${rest}`);
    const text = fc.array(declaration, { maxLength: 2 }).map((list) => list.join(';'));
    return fuzz(text, async (args) => {
      const nav = navOn(['/', { route: '/x', args }]);
      await nav.navigate('/x?a=1&__proto__=x');
      expect(Object.getPrototypeOf(nav.current.args)).to.equal(Object.prototype);
    });
  });

  it('URLs and outside links', () => {
    const args = { n: arg.int.optional(), j: arg.json(schema(() => true)).optional() };
    const destinations = [
      '/',
      { route: '/a/:id', args, deepLinks: 'app://a/:id' },
      '/f/*rest',
      '*',
    ];
    const pieces = [...'//\\?#&=%.:@[ ', '/a/', '/f/', '..', '%2F', 'n=1', 'app:', 'https://'];
    const url = soup(...pieces, '?j={"__proto__":{"x":1}}');
    return fuzz(fc.tuple(fc.constantFrom('navigate', 'open'), url), async ([command, text]) => {
      const nav = navOn(destinations);
      await nav[command](text);
      const { url, args } = nav.current;
      expect(new URL(url, 'https://example.test').origin).to.equal('https://example.test');
      await nav.setStack(['/f/other', url]);
      expect(nav.current).to.deep.include({ url, args });
    });
  });

  it('label bindings', () => {
    const data = { list: [1], fn: () => 'called', bare: Object.create(null) };
    data.list.push(data.list);
    const path = fc
      .array(fc.constantFrom('data', 'args', 'list', 'fn', 'bare', 'name', ...HOSTILE.slice(0, 4)))
      .map((keys) => `[[${keys.slice(0, 3).join('.')}]]`);
    const label = fc
      .array(fc.oneof(path, soup('[[', ']]', '.', ' ', 'data')))
      .map((p) => p.join(''));
    const run = (label) => {
      const text = navOn([{ route: '/', label, load: () => data }]).current.label;
      expect(text).to.not.match(/\[object|function|called|Object/);
    };
    return fuzz(label, run, { refuses: false });
  });

  it('saved state', async () => {
    const source = await navigateThrough(navOn(TABBED), '/places/1', '/filter');
    await source.back({ result: 1 });
    await navigateThrough(source, '/me/edit');
    source.current.setState({ draft: 'x' });
    source.current.step({ args: { q: 'y' }, state: { draft: 'y' } });
    const slots = (value) =>
      Object.keys(value).flatMap((key) => [
        [value, key],
        ...(typeof value[key] === 'object' && value[key] ? slots(value[key]) : []),
      ]);
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(undefined, -1, 99, '/me', '/typo', '/%', ...HOSTILE),
      fc.constant(JSON.parse('{"__proto__":{"polluted":true}}')),
    );
    const damage = fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 2 });
    await fuzz(damage, async (changes) => {
      const saved = source.save();
      const places = slots(saved);
      for (const [at, value] of changes) {
        const [holder, key] = places[at % places.length];
        holder[key] = value;
      }
      const { nav, errors } = app(TABBED, { restore: JSON.stringify(saved) });
      expect(urls(navOn(TABBED, { restore: nav.save() }))).to.eql(urls(nav)).and.not.be.empty;
      await nav.back();
      expect(await nav.navigate('/settings')).to.be.true;
      if (errors.length) throw errors[0];
    });
  });

  it('ends on long, repetitive input', () => {
    for (const piece of [' ', '/', ',', '[', '[[a', 'a.', '{', ':', '|', '1', '%', ', a', '\n ']) {
      const text = piece.repeat(100_000);
      for (const parse of [
        () => route(`/${text}!`),
        () => navOn([{ route: '/', args: `a: float = ${text}!` }]),
        () => navOn([{ route: '/', args: `a${text}!` }]),
        () => navOn([{ route: '/', label: `[[${text}!` }]).current.label,
        () => navOn(['*']).href(`/${text.slice(0, 16_000)}!`),
      ]) {
        try {
          parse();
        } catch (error) {
          expect(error).to.be.instanceOf(SegueError);
        }
      }
    }
  });
});
