import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gate, useSite } from '../../support/page-site.js';

/* global $, host, nav */
const site = useSite();
const file = (type, body) => async (context) => {
  context.type = type;
  context.body = await body;
};

describe('the head', () => {
  const readHead = () => [
    document.title,
    nav.current.label,
    [...document.querySelectorAll('meta[name=description i]')].map(({ content }) => content),
    [...document.querySelectorAll('link[rel=canonical]')].map(({ href }) => new URL(href).pathname),
    document.documentElement.lang,
    document.dir,
  ];

  it('follows the top screen, forwards and back', async () => {
    await site.open('/', {
      '/': {
        title: 'Home',
        head: '<meta name="description" content="First"><link rel="canonical" href="home">',
      },
      '/ar/a': {
        title: 'لشبونة | &lt;b&gt;',
        attributes: 'label=" لشبونة "',
        html: 'lang="ar" dir="rtl"',
        head: '<META NAME="Description" content="Second">',
      },
    });
    await site.navigate('/ar/a');
    assert.deepEqual(await site.run(readHead), [
      'لشبونة | <b>',
      'لشبونة',
      ['Second'],
      [],
      'ar',
      'rtl',
    ]);
    await site.app.go(-1);
    assert.deepEqual(await site.run(readHead), [
      'Home',
      'Home',
      ['First'],
      ['/site/home'],
      'en',
      '',
    ]);
    await site.navigate('/local');
    assert.deepEqual((await site.run(readHead)).slice(2, 4), [[], []]);
  });

  it('gives the entry a label that a script sets on the page', async () => {
    await site.open('/');
    await site.run(() => (($('nav-page').label = 'Renamed'), $('nav-page').updateComplete));
    assert.equal(await site.run(() => nav.current.label), 'Renamed');
  });
});

describe('style sheets', () => {
  const readColors = () => {
    const { color, backgroundColor } = getComputedStyle($('h1'));
    return [color, backgroundColor];
  };

  it('are loaded once, before the screen shows, and apply only while a page that has them is open', async () => {
    const css = gate();
    const head =
      '<link rel="stylesheet" href="red.css"><style>h1 { background: rgb(0, 0, 9) }</style>';
    const routes = { '/x/a': { head, content: '<h1>A</h1>' }, '/x/red.css': file('css', css) };
    await site.open('/', routes);
    const plain = await site.run(readColors);
    await site.run(() => nav.navigate('/x/a'));
    assert.equal(await site.run(() => nav.current.element), null);
    css.open('h1 { color: rgb(9, 0, 0) }');
    await site.app.settled();
    assert.deepEqual(await site.run(readColors), ['rgb(9, 0, 0)', 'rgb(0, 0, 9)']);

    await site.app.go(-1);
    assert.deepEqual(await site.run(readColors), plain);
    await site.app.go(1);
    assert.deepEqual(await site.run(readColors), ['rgb(9, 0, 0)', 'rgb(0, 0, 9)']);
    assert.equal(site.takeRequests().filter((request) => request.endsWith('.css')).length, 1);
    assert.equal(await site.run(() => document.querySelectorAll('link[rel=stylesheet]').length), 2);
  });

  it('do not keep a screen away when they are missing', async () => {
    const head = '<link rel="stylesheet" href="/missing.css">';
    await site.open('/', { '/a': { head, content: 'A' } });
    await site.navigate('/a');
    assert.equal(await site.text(), 'A');
  });
});

describe('scripts', () => {
  it('run once if they are external modules, with their page in place, and hear of each drawing', async () => {
    const code = `
      window.log = ['ran with ' + document.querySelector('#a').id];
      addEventListener('navrender', ({ target, entry }) => log.push(target.localName + ' ' + entry.url));`;
    const content = '<p id="a"></p><script type="module" src="a.js"></script>';
    await site.open('/', { '/a': content, '/b': content, '/a.js': file('js', code) });
    await site.navigate('/a');
    await site.navigate('/b');
    await site.run(() => nav.current.reload());
    const log = ['ran with a', 'nav-page /a', 'nav-page /b', 'nav-page /b'];
    assert.deepEqual(await site.run(() => window.log), log);
  });

  it('never run in any other form, and the developer is told', async () => {
    const run = 'top.hasRun = true';
    const content = `
      <script>${run}</script><script type="module">${run}</script><script src="/site/classic.js"></script>
      <svg><script>${run}</script></svg>
      <img src="/missing.png" alt="" onerror="${run}"><input autofocus onfocus="${run}">
      <a id="link" href=" JavaScript:${run}">Link</a>
      <iframe srcdoc="<script>${run}</script>"></iframe><iframe src="javascript:${run}"></iframe>
      <template id="later"><script>${run}</script></template>
      <div><template shadowrootmode="closed"><img src="/missing.png" alt="" onerror="${run}"></template></div>
      <noscript><img src="/site/pixel.gif" alt=""></noscript>
      <script type="application/json" id="data">[1]</script><my-status online title="JavaScript: a guide"></my-status>`;
    await site.open('/', { '/a': content, '/classic.js': file('js', run) });
    site.takeRequests();
    await site.navigate('/a');
    await site.app.press('#link');
    await site.run(() => document.body.append(document.importNode($('#later').content, true)));
    await site.until(() => $('img').complete && $('iframe').contentDocument === null);

    assert.equal(await site.run(() => !!window.hasRun), false);
    assert.deepEqual(site.takeRequests(), ['GET /a']);
    const kept = await site.run(() => [$('#data').text, $('my-status').getAttributeNames()]);
    assert.deepEqual(kept, ['[1]', ['online', 'title']]);
    assert.match(
      (await site.run(() => window.warnings)).join(),
      /\/site\/a.*<script>, <img onerror>.*type="module"/,
    );
  });

  it('are warned of outside <nav-page> too, unless the layout has them', async () => {
    const before = '<script type="application/ld+json">{}</script>';
    await site.open('/', {
      '/same': { before },
      '/inline': { before: '<script type="module">window.hasRun = true</script>' },
      '/classic': { head: '<script src="/site/classic.js"></script>' },
    });
    for (const url of ['/same', '/inline', '/classic']) await site.navigate(url);
    const warned = await site.run(() => window.warnings.join().match(/\/site\/\w+/g));
    assert.deepEqual(warned, ['/site/inline', '/site/classic']);
    assert.equal(await site.run(() => !!window.hasRun), false);
  });
});

describe('the content', () => {
  it('can have declarative shadow roots', async () => {
    const content = '<div><template shadowrootmode="open"><a href="b">Inner</a></template></div>';
    await site.open('/', { '/x/a': content });
    await site.navigate('/x/a');
    assert.equal((await site.app.click('nav-page div >>> a')).urls.at(-1), '/x/b');
  });

  it('keeps its relative URLs when the address moves on', async () => {
    const content = `<a href="b?c#d"></a><a href="?page=2"></a><a href="#top"></a><form action="../e"></form>
      <img loading="lazy" hidden alt="" srcset="f,1.png 1x,/g.png 2x, h.png 3x">`;
    const read = (index) => {
      const values = [...nav.stack[index].element.querySelectorAll('nav-page *')].map(
        (element) => element.getAttribute('href') ?? element.action ?? element.srcset,
      );
      return values.map((value) => value.replaceAll(`${location.origin}/site`, ''));
    };
    await site.open('/x/a', { '/x/a': content, '/y/a': content });
    await site.navigate('/y/a');
    await site.navigate('/places/7/edit');
    for (const [index, folder] of [
      [1, '/x'],
      [2, '/y'],
    ]) {
      const srcset = `${folder}/f,1.png 1x,/g.png 2x, ${folder}/h.png 3x`;
      assert.deepEqual(await site.run(read, index), [
        `${folder}/b?c#d`,
        `${folder}/a?page=2`,
        '#top',
        '/e',
        srcset,
      ]);
    }
  });

  it('is decoded whole, even if a character is split between two packets', async () => {
    const rest = gate();
    const bytes = Buffer.from('<NAV-PAGE>Évora 🌍</NAV-PAGE >');
    const respond = async (context) => {
      context.respond = false;
      context.res.writeHead(200, { 'content-type': 'Text/HTML' });
      context.res.write(bytes.subarray(0, 19), rest.open);
      await rest;
      setTimeout(() => context.res.end(bytes.subarray(19)), 20);
    };
    await site.open('/', { '/a': respond });
    await site.navigate('/a');
    assert.equal(await site.text(), 'Évora 🌍');
  });

  it('is not redrawn while the screens move', async () => {
    let count = 0;
    await site.open('/', { '/a': () => `${++count}` }, { host: 'transition="fade"' });
    await site.run(() =>
      host.addEventListener('naventer', () => queueMicrotask(() => host.run.pause())),
    );
    await site.run(() => nav.navigate('/a'));
    await site.until(() => !!host.run);
    await site.run(() => void nav.current.reload());
    await site.until(() => performance.getEntriesByName(location.href).length === 2);
    assert.equal(await site.text(), '1');
    await site.run(() => host.run.finish());
    await site.app.settled();
    assert.equal(await site.text(), '2');
  });
});
