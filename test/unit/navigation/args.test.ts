import { expect } from 'chai';
import fc from 'fast-check';
import { arg, route, SegueError } from '../../../src/navigation/index.js';
import { expectReject, expectThrow, navOn, schema, SEEDED } from './helpers.js';

/** The arguments that `query` gives under the declarations, or `null` if it does not match. */
function read(args, query = '') {
  const nav = navOn(['/', { route: '/x', args }, '*']);
  nav.navigate(`/x?${query}`);
  return nav.current.route === '*' ? null : nav.current.args;
}

describe('the args attribute', () => {
  it('reads every kind of declaration', () => {
    const args =
      'id: int; tab: about|map = about; tags: string[]; q: string?; z: float; on: boolean';
    expect(read(args, 'id=7&z=-1.5e2&on')).to.eql({
      id: 7,
      tab: 'about',
      tags: [],
      z: -150,
      on: true,
    });
    expect(read(args, 'id=7&z=0&on=FALSE&tab=Map&tags=a&tags=b+c&q=&more=1')).to.eql({
      id: 7,
      tab: 'map',
      tags: ['a', 'b c'],
      q: '',
      z: 0,
      on: false,
      more: '1',
    });
  });

  it('reads declarations as people type them', () => {
    for (const typed of [
      'n:int=2;tab:a|b=b;q:string?',
      ' n : INT = 2 ; tab : a | b = b ; q : String ? ; ',
      'n: int = 2, tab: a|b = b, q?: string,',
      `\n\tn: int = 2\r\n\ttab: 'a' | "b" = 'b'\r\n\tq: string?\n`,
    ]) {
      expect(read(typed), typed).to.eql({ n: 2, tab: 'b' });
    }
  });

  it('reads lists of any type, and their defaults', () => {
    expect(read('a: int[] = 1, 2; b: (x|y)[] = [y]; c: x|y[]; d: string[] = [ ]', 'c=x')).to.eql({
      a: [1, 2],
      b: ['y'],
      c: ['x'],
      d: [],
    });
  });

  it('gives each entry its own copy of a default', () => {
    const nav = navOn([{ route: '/', args: 'tags: string[] = a' }]);
    nav.current.args.tags.push('b');
    nav.navigate('/');
    expect(nav.current.args.tags).to.eql(['a']);
  });

  it('does not match a value that fails its type, or one that is missing', () => {
    const cases = {
      'v: int': ['', 'v=', 'v=1.5', 'v=1e3', 'v=0x10', 'v=9007199254740993'],
      'v: float': ['v=NaN', 'v=Infinity', 'v=1e999', 'v=1,5'],
      'v: boolean': ['v=yes'],
      'v: a|b': ['v=c'],
      'v: int[]': ['v=1&v=x'],
    };
    for (const [args, queries] of Object.entries(cases)) {
      for (const query of queries) expect(read(args, query), `${args} ${query}`).to.be.null;
    }
  });

  it('refuses a declaration that it cannot read, and shows the fix', () => {
    const cases = {
      id: 'name: type',
      'id: number': 'string, int, float, boolean',
      'id: a||b': 'an enum a|b',
      'id: int = x': 'not of type int',
      'id: a|b = c': 'not of type a|b',
      'id: int; id: int': 'declared twice',
    };
    for (const [args, hint] of Object.entries(cases)) {
      expectThrow(() => read(args), 'bad-args', hint);
    }
    expectThrow(() => route('/:id', { id: arg.int.optional() }), 'bad-args', 'second route');
    expectThrow(() => route('/:id', { id: 'int' }), 'bad-args', 'has no type');
  });
});

describe('route().href', () => {
  const place = route('/places/:id', { id: arg.int, tab: arg.oneOf('a', 'b').default('a') });

  it('puts the rest in the query, and leaves defaults out', () => {
    expect(place.href({ id: 7 })).to.equal('/places/7');
    expect(place.href({ id: 7, tab: 'a' })).to.equal('/places/7');
    expect(place.href({ id: 7, tab: 'b', from: 'a&b' })).to.equal('/places/7?tab=b&from=a%26b');
    expect(String(place)).to.equal('/places/:id');
  });

  it('refuses a value that would not come back', () => {
    for (const id of [undefined, null, '7', 1.5, NaN, 2 ** 53]) {
      expectThrow(() => place.href({ id }), 'bad-value', '"id"');
    }
    for (const name of ['', '.', '..', '\ud800']) {
      expectThrow(() => route('/:name').href({ name }), 'bad-value', '"name"');
    }
    const tagged = route('/', { tags: arg.string.array().default(['new']) });
    expectThrow(() => tagged.href({ tags: [] }), 'bad-value', 'read back as absent');
    expectThrow(() => route('/:name').href({ name: 'é'.repeat(3000) }), 'url-too-long');
  });

  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'/\\.%2eE?#&=+ :\n\t') }),
  );
  const float = fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0);
  const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)));
  const types = {
    string: [arg.string, text],
    int: [arg.int, fc.maxSafeInteger()],
    float: [arg.float, float],
    boolean: [arg.boolean, fc.boolean()],
    enum: [arg.oneOf('a', 'A', 'b c', 'ü/'), fc.constantFrom('a', 'A', 'b c', 'ü/')],
    json: [arg.json(schema(() => true)), json],
  };

  /** Only a string in the path has values that no URL can hold. */
  function roundTrips(pattern, type, values, mayRefuse) {
    const target = route(pattern, { v: type });
    const nav = navOn(['/', { route: target }]);
    let accepted = 0;
    const check = (v) => {
      let url;
      try {
        url = target.href({ v });
      } catch (error) {
        if (mayRefuse && error instanceof SegueError) return;
        throw error;
      }
      accepted++;
      const { pathname, search } = new URL(url, 'https://example.test');
      nav.setStack([pathname + search]);
      expect(nav.current.args).to.eql({ v });
    };
    fc.assert(fc.property(values, check), { ...SEEDED, numRuns: 100 });
    expect(accepted).to.be.above(30);
  }

  for (const [name, [type, values]] of Object.entries(types)) {
    it(`round-trips any ${name} through the query, the path and lists`, () => {
      const lists = fc.array(values, { maxLength: 3 });
      roundTrips('/x', type, values, false);
      roundTrips('/x', type.array(), lists, false);
      roundTrips('/x/:v', type, values, name === 'string');
      roundTrips('/x/*v', type, values, ['string', 'enum', 'json'].includes(name));
      roundTrips('/x/*v', type.array(), lists, name === 'string');
    });
  }
});

describe('arg.json', () => {
  const filter = { filter: arg.json(schema((value) => Number.isFinite(value?.stars))) };

  it('carries an object that its schema accepts', () => {
    expect(read(filter, 'filter={"stars":3}')).to.eql({ filter: { stars: 3 } });
    expect(read(filter, 'filter={"stars":"3"}')).to.be.null;
    expect(read(filter, 'filter={stars')).to.be.null;
    expectThrow(() => route('/', filter).href({ filter: { stars: '3' } }), 'bad-value');
  });

  it('refuses what JSON would change', () => {
    const any = route('/', { v: arg.json(schema(() => true)) });
    const cycle = { self: {} };
    cycle.self = cycle;
    for (const v of [{ at: new Date() }, { n: NaN }, [undefined], cycle, 1n]) {
      expectThrow(() => any.href({ v }), 'bad-value');
    }
    expect(read(any.args, `v=${'['.repeat(2000)}${']'.repeat(2000)}`)).to.be.null;
  });

  it('names a schema that is asynchronous or throws', async () => {
    const open = (validate) =>
      navOn(['/', { route: '/x', args: { v: arg.json({ '~standard': { validate } }) } }]).navigate(
        '/x?v=null',
      );
    await expectReject(
      open(async (value) => ({ value })),
      'bad-args',
      'asynchronously',
    );
    await expectReject(
      open((value) => value.stars),
      'bad-args',
      'threw',
    );
  });
});
