// A site that serves each test app, and the few moves that the tests make on it.
import assert from 'node:assert/strict';
import { openSite, until } from '../../support/site.js';
import { appScript, tagsScript } from './bundle.js';

/** Runs in the page before anything else. */
function prepare() {
  globalThis.complaints = [];
  for (const level of ['warn', 'error']) {
    console[level] = (...parts) => globalThis.complaints.push(parts.join(' '));
  }
  addEventListener('error', ({ message }) => console.error(message));
  addEventListener('unhandledrejection', ({ reason }) => console.error(reason));
  globalThis.nextFrame = () => new Promise(requestAnimationFrame);
}

const pageWith = (html) => `<!doctype html><html lang="en"><title>App</title>
  <link rel="stylesheet" href="/themes/base.css">
  <style>nav-host { height: 300px } nav-host nav-host { height: 100px } p { margin: 0 }</style>
  <script>(${prepare})()</script>
  <div id="app">${html}</div>`;

/** Serves the apps in `names`. `markup` has what pages start with, by their names, and may add pages. */
export async function openApps({ names, project, markup = {} }) {
  const pages = {};
  const scripts = { '/tags.js': await tagsScript(project) };
  for (const name of names) {
    scripts[`/${name}.js`] = await appScript(name, project);
    pages[`/${name}`] = pageWith('');
  }
  for (const [name, html] of Object.entries(markup)) pages[`/${name}`] = pageWith(html);
  function serveScripts(context, next) {
    if (!scripts[context.path]) return next();
    Object.assign(context, { type: 'js', body: scripts[context.path] });
    context.set('Cache-Control', 'max-age=600');
  }
  const { origin, page, close } = await openSite({ pages, middleware: [serveScripts] });
  let loads = 0;

  const settled = async () => {
    await until(page, () => !!document.querySelector('nav-host')?.nav?.current);
    await page.evaluate(() => document.querySelector('nav-host').settled);
  };
  /** Runs in the page. A selector that starts with `.` is looked for on the current screen. */
  const find = `(selector) => (selector.startsWith('.')
    ? document.querySelector('nav-host').nav.current.element
    : document).querySelector(selector)`;

  return {
    page,
    close,
    settled,
    async open(name, hash = '') {
      await page.goto(`${origin}/${name}?load=${loads++}${hash}`);
      await page.evaluate((source) => void (globalThis.find = (0, eval)(source)), find);
    },
    defineTags: () => page.evaluate(() => import('/tags.js').then(() => {})),
    /** Calls the app's `render` or `hydrate`, and waits for its first effects. */
    async start(name, how, props = {}) {
      await page.evaluate(
        async (url, call, given) =>
          (await import(url))[call](document.querySelector('#app'), given),
        `/${name}.js`,
        how,
        props,
      );
      await until(page, () => !!globalThis.probe.pageNav && !!document.querySelector('nav-host'));
    },
    /** Gives the navigator a command, and waits for its screen. */
    async command(name, ...args) {
      await page.evaluate(
        (method, given) => document.querySelector('nav-host').nav[method](...given),
        name,
        args,
      );
      await settled();
    },
    async click(selector) {
      const point = await page.evaluate((own) => {
        const { left, top, width, height } = globalThis.find(own).getBoundingClientRect();
        return [Math.round(left + width / 2), Math.round(top + height / 2)];
      }, selector);
      await page.mouse.click(...point);
    },
    /** Waits until an element has this text. */
    sees: (selector, text) =>
      until(
        page,
        (own, wanted) => {
          const found = globalThis.find(own).textContent.trim();
          if (found !== wanted) throw new Error(`${own} has "${found}", not "${wanted}"`);
          return true;
        },
        selector,
        text,
      ),
    assertQuiet: async () => assert.deepEqual(await page.evaluate(() => globalThis.complaints), []),
  };
}
