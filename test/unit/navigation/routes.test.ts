import { expect } from 'chai';
import { arg, createNavigator, route } from '../../../src/navigation/index.js';
import {
  expectReject,
  expectThrow,
  graph,
  navOn,
  PLAIN,
  urls,
  navigateThrough,
} from './helpers.js';

async function entryAt(url, destinations) {
  const nav = navOn(['/', ...destinations]);
  await nav.navigate(url);
  return nav.current;
}

describe('routes', () => {
  it('reads a route as people type it', async () => {
    for (const typed of ['/places/:id', 'places/:id', ' /places/:id/ ', '/places//:id;']) {
      const { route, args } = await entryAt('/places/7', [typed]);
      expect([route, args], typed).to.eql(['/places/:id', { id: '7' }]);
    }
  });

  it('gives a URL one spelling, whatever its slashes, case and escapes', async () => {
    for (const typed of ['/café/Lx', '/CAFÉ/Lx/', ' /caf%C3%A9//%4Cx ', '#/café/Lx', 'café/Lx']) {
      expect((await entryAt(typed, ['/café/:city'])).url, typed).to.equal('/caf%C3%A9/Lx');
    }
  });

  it('picks the most specific route, whatever the order', async () => {
    const routes = ['*', '/p/*rest', '/p/:name', { route: '/p/:id', args: 'id: int' }, '/p/new'];
    const expected = {
      '/p/new': '/p/new',
      '/p/7': '/p/:id',
      '/p/x': '/p/:name',
      '/p/x/y': '/p/*rest',
      '/p': '/p/*rest',
      '/q': '*',
    };
    for (const order of [routes, routes.toReversed()]) {
      for (const [url, winner] of Object.entries(expected)) {
        expect((await entryAt(url, order)).route, url).to.equal(winner);
      }
    }
  });

  it('settles a tie between overlapping enums without regard to order', async () => {
    const routes = [
      { route: '/:x', args: 'x: a|b' },
      { route: '/:y', args: 'y: b|c' },
    ];
    const winner = (await entryAt('/b', routes)).route;
    expect((await entryAt('/b', routes.toReversed())).route).to.equal(winner);
  });

  it('gives the remainder to a last *rest, as text or as a list', async () => {
    expect((await entryAt('/f/a/b%20c', ['/f/*path'])).args).to.eql({ path: 'a/b c' });
    const list = { route: '/f/*path', args: 'path: int[]' };
    expect((await entryAt('/f/1/2', [list])).args).to.eql({ path: [1, 2] });
  });

  it('shows the not-found screen for a value that fails its type, and keeps the URL', async () => {
    const { route, url } = await entryAt('/p/x?y=1', [{ route: '/p/:id', args: 'id: int' }, '*']);
    expect([route, url]).to.eql(['*', '/p/x?y=1']);
  });

  it('says why the nearest route did not match', async () => {
    await expectReject(navOn(PLAIN).navigate('/places/x'), 'no-route', '"id" must be of type int');
  });

  it('resolves a relative URL against the current one', async () => {
    const nav = await navigateThrough(navOn(PLAIN), '/places/7', '8', '?tab=map', '../a#top');
    expect(urls(nav)).to.eql(['/', '/places/7', '/places/8', '/places/8?tab=map', '/a#top']);
    expect(nav.href('b/')).to.equal('/b');
  });

  it('takes a route() wherever a string goes', async () => {
    const [home, about] = [route('/home'), route('/about', { tab: arg.string.default('us') })];
    const nav = navOn([{ route: about, parent: home }, { route: home }], { start: home });
    await nav.navigate(about);
    expect(nav.current.args).to.eql({ tab: 'us' });
    expect(nav.href(about)).to.equal('/about');
    await nav.back({ to: home });
    expect(urls(nav)).to.eql(['/home']);
  });

  it('starts at "/", or else at the first route that needs no arguments', () => {
    expect(urls(navOn(['/a', '/']))).to.eql(['/']);
    expect(urls(navOn(['*', '/p/:id', '/a', '/b']))).to.eql(['/a']);
    expect(urls(navOn(PLAIN, { start: '/places/7' }))).to.eql(['/places/7']);
  });

  it('shows the :id spelling for Android’s {id}', () => {
    expectThrow(() => route('/places/{id}'), 'bad-route', 'Write it as "/places/:id"');
  });

  it('refuses a malformed route', () => {
    const long = '/a'.repeat(101);
    const malformed = ['/:', '/a:b', '/:id?', '/a?q', '/*a/b', '/:a/:a', '/%', '/..', '/%2E', long];
    for (const pattern of [...malformed, '/\ud800', '', undefined]) {
      expectThrow(() => route(pattern), 'bad-route');
    }
  });

  it('refuses faulty destinations', () => {
    expectThrow(() => createNavigator(undefined), 'bad-route', 'no destinations');
    for (const destination of [null, '/a', {}, { route: ' ' }]) {
      expectThrow(() => createNavigator({ destinations: [destination] }), 'bad-route', 'no route');
    }
    expectThrow(() => navOn(['/p/:id', '/P/:key/']), 'duplicate-route', '"/p/:id"');
    expectThrow(() => navOn([{ route: '/', presentation: 'modal' }]), 'bad-attribute', 'dialog');
    expectThrow(() => navOn(['/', '*'], { start: '/typo' }), 'no-route', 'The start "/typo"');
  });

  it('rejects a URL that is broken or leads outside, and keeps the stack', async () => {
    const nav = await navigateThrough(navOn([...PLAIN, '*']), '/a');
    const outside = ['https://x.test/', '//x.test', '/\\x.test', '/\t/x.test', 'java\nscript:x'];
    for (const url of [...outside, '/%E0%A4', '', undefined, null, 7, {}]) {
      await expectReject(nav.navigate(url), 'bad-url');
    }
    await expectReject(nav.navigate(`/a?q=${'x'.repeat(16_384)}`), 'url-too-long');
    expect(urls(nav)).to.eql(['/', '/a']);
  });

  it('ends the search when a deep link or a graph leads back to itself', async () => {
    const files = { route: '/f/*path', deepLinks: '/f/:path' };
    expect((await entryAt('/f/a', [files])).args).to.eql({ path: 'a' });
    expect((await entryAt('/g', [graph('/g', ['*'])])).route).to.equal('*');
  });
});

describe('deep links', () => {
  const destinations = [
    '/',
    '/places',
    { route: '/places/:id', args: 'id: int', deepLinks: '/p/:id, app://spot/:id' },
    { route: '/places/:id/photos', deepLinks: ['https://old.test:8080/album/:id'] },
    { route: '/edit/:id', parent: '/places/:id' },
    { route: '/help', parent: '/places/3' },
  ];
  async function opened(uri, list = destinations) {
    const nav = navOn(list);
    await nav.open(uri);
    return urls(nav);
  }

  it('builds parents from the routes that are prefixes, down to the start', async () => {
    expect(await opened('/places/7/photos?n=2')).to.eql([
      '/',
      '/places',
      '/places/7',
      '/places/7/photos?n=2',
    ]);
  });

  it('takes a named parent, with its child’s arguments', async () => {
    expect(await opened('/edit/7')).to.eql(['/', '/places', '/places/7', '/edit/7']);
    expect(await opened('/help')).to.eql(['/', '/places', '/places/3', '/help']);
  });

  it('opens a link of any scheme at the destination’s own URL', async () => {
    for (const uri of [
      '/p/7',
      'app://spot/7',
      'app://places/7',
      'app://example.test/places/7',
      'https://example.test/places/7',
      'https://example.test/index.html#/places/7',
      new URL('https://example.test/p/7'),
    ]) {
      expect(await opened(uri), String(uri)).to.eql(['/', '/places', '/places/7']);
    }
    expect((await opened('https://old.test:8080/album/7')).at(-1)).to.equal('/places/7/photos');
  });

  it('rejects a link that is broken or unknown', async () => {
    await expectReject(navOn(destinations).open('https://'), 'bad-url');
    await expectReject(navOn(destinations).open('app://nowhere'), 'no-route');
  });

  it('refuses a cycle of parents at once', () => {
    const cycle = ['/', { route: '/a', parent: '/b' }, { route: '/b', parent: '/a' }];
    expectThrow(() => navOn(cycle), 'bad-parent', '/a -> /b -> /a');
  });

  it('makes no cycle of its own from default parents', async () => {
    const errors = [];
    const nav = navOn(['/', graph('/g', ['/g/a', '/g/a/b'], { start: '/g/a/b' })], {
      onError: (error) => errors.push(error),
    });
    await nav.open('/g/a/b');
    expect([urls(nav), errors]).to.eql([['/', '/g/a', '/g/a/b'], []]);
  });

  it('reports an unknown parent, and falls back to the default', async () => {
    const codes = [];
    const nav = navOn(['/', { route: '/a', parent: '/typo' }], {
      onError: ({ code }) => codes.push(code),
    });
    await nav.open('/a');
    expect([urls(nav), codes]).to.eql([['/', '/a'], ['bad-parent']]);
  });
});
