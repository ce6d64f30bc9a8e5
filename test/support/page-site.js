// A server-rendered site under /site, whose pages each test writes for itself.
import assert from 'node:assert/strict';
import { buffer } from 'node:stream/consumers';
import { after, afterEach, before } from 'node:test';
import { driveApp } from './app-driver.js';
import { collectErrors } from './collect-errors.js';
import { LOAD_FEATURES_URL } from './lazy-features.js';
import { openSite, until } from './site.js';

const BASE = '/site';

const DESTINATIONS = `
  <nav-destination route="/*path" fetch></nav-destination>
  <nav-destination route="/places/:id/edit" fetch presentation="sheet"></nav-destination>
  <nav-destination route="/local"><template>Local</template></nav-destination>`;

/** Runs in the page. */
function setUp() {
  window.documentId = Math.random();
  window.navErrors = [];
  window.warnings = [];
  console.warn = (message) => /^Segue/.test(message) && window.warnings.push(message);
  addEventListener('naverror', (event) => {
    event.preventDefault();
    window.navErrors.push(event.error);
  });
  Object.defineProperty(window, 'host', { get: () => document.querySelector('nav-host') });
  Object.defineProperty(window, 'nav', { get: () => window.host.nav });
  /** Finds an element of the top screen. */
  window.$ = (selector) => window.nav.current.element.querySelector(selector);
}

/** A promise with its `resolve`, by which a test decides when the server answers. */
export function gate() {
  let open;
  const promise = new Promise((resolve) => (open = resolve));
  return Object.assign(promise, { open });
}

export const redirect = (to) => (context) => context.redirect(to.replace(/^\//, `${BASE}/`));

/** Sends the start of a response, so that the browser does not retry, and drops the connection. */
export function cutOff(context) {
  context.respond = false;
  context.res.writeHead(200, { 'content-type': 'text/html', 'content-length': 10_000 });
  context.res.write(`<nav-page>${' '.repeat(2000)}`, () => context.res.destroy());
}

/**
 * Starts the site and a browser for one file of tests. A route is the content of a page, an object
 * with that `content` and more of the layout's options, or a function that returns either or writes
 * the response itself. A path with no route is a page that shows its URL.
 */
export function useSite(options) {
  let server;
  let routes = {};
  let shared = {};

  function layout(path, page) {
    const {
      content = '',
      title = path,
      attributes = '',
      head = '',
      html = 'lang="en"',
      host = 'transition="none"',
      destinations = DESTINATIONS,
      before = '',
      script = '',
    } = { ...shared, ...(typeof page === 'string' ? { content: page } : page) };
    return `<!doctype html><html ${html}><meta charset="utf-8"><title>${title}</title>
      <link rel="icon" href="data:,"><link rel="stylesheet" href="/themes/base.css">${head}
      <script>(${setUp})()</script>
      <script type="module">
        import '${LOAD_FEATURES_URL}';
        ${script}
        await import('/src/index.ts');
      </script>
      ${before}
      <nav-host base="${BASE}" ${host}>${destinations}<nav-page ${attributes}>${content}</nav-page></nav-host>`;
  }

  async function respond(context, next) {
    if (!context.path.startsWith(`${BASE}/`)) return next();
    const path = context.path.slice(BASE.length);
    const request = {
      method: context.method,
      url: context.url.slice(BASE.length),
      headers: context.headers,
      body: (await buffer(context.req)).toString(),
    };
    site.requests.push(request);
    const route = routes[`${context.method} ${path}`] ?? routes[path] ?? `<h1>${request.url}</h1>`;
    context.set('cache-control', 'no-cache');
    const page = typeof route === 'function' ? await route(context, request) : route;
    if (context.body !== undefined || context.respond === false || context.status === 204) return;
    context.status = page.status ?? 200;
    context.type = 'html';
    context.body = layout(path, page);
  }

  const site = {
    requests: [],
    layout,
    get page() {
      return server.page;
    },
    get origin() {
      return server.origin;
    },
    run: (script, ...args) => server.page.evaluate(script, ...args),
    until: (check, ...args) => until(server.page, check, ...args),

    /** Loads a URL afresh, with these routes and with layout options for all of them. */
    async open(url, ownRoutes = {}, ownShared = {}) {
      [routes, shared] = [ownRoutes, ownShared];
      site.requests = [];
      return site.app.open(server.origin + BASE + url);
    },
    /** The requests since the last call, as "GET /places". */
    takeRequests: () => site.requests.splice(0).map(({ method, url }) => `${method} ${url}`),
    takeErrors: () => site.run(() => window.navErrors.splice(0).map(({ code }) => code)),
    /** The text of the top screen. */
    text: () => site.run(() => window.nav.current.element.textContent.trim().replace(/\s+/g, ' ')),
    async navigate(url, navigateOptions = {}) {
      await site.run((...args) => window.nav.navigate(...args), url, navigateOptions);
      return site.app.settled();
    },
    async type(selector, text) {
      await site.app.press(selector);
      await server.page.keyboard.type(text);
      // Firefox scrolls to the caret in the next frame, which would move what is pressed next.
      await site.run(
        () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
      );
    },
    /** Presses a submit button, and waits until the answer is on screen. */
    async submit(selector = 'button') {
      await site.app.press(selector);
      return site.answered();
    },
    async answered() {
      await site.until(() => !document.querySelector('form[aria-busy]'));
      return site.app.settled();
    },
  };

  before(async () => {
    const pages = { '/outside.html': '<!doctype html><title>Outside</title>', ...options?.pages };
    server = await openSite({ pages, whole: true, middleware: [collectErrors, respond] });
    site.app = driveApp(server.page);
  });
  afterEach(async () => {
    const errors = await site.run(() =>
      [...(window.errors ?? []), ...(window.navErrors ?? [])].map(String),
    );
    assert.deepEqual(errors, []);
  });
  after(() => server.close());
  return site;
}
