// A server for the built bundles, whose lazy chunks a test can delay or take away.
import { driveApp } from '../../support/app-driver.js';
import { collectErrors } from '../../support/collect-errors.js';
import { openSite } from '../../support/site.js';

const isBundled = (path) => path.startsWith('/dist/bundle/');
const isChunk = (path) => isBundled(path) && !/\/(autoload|segue)\.js$/.test(path);

/**
 * Serves `pages` beside the built package. `network.state` says what happens to a request for a
 * chunk: `up`, `slow` (it hangs until `network.restore()`), `missing` (a 404) or `offline`.
 */
export async function openBuiltSite(pages) {
  const hanging = [];
  const network = {
    state: 'up',
    /** The paths of the bundled files that were asked for. */
    requests: [],
    restore() {
      network.state = 'up';
      for (const release of hanging.splice(0)) release();
    },
  };

  async function control(context, next) {
    if (!isBundled(context.path)) return next();
    network.requests.push(context.path);
    const state = isChunk(context.path) ? network.state : 'up';
    if (state === 'offline') {
      context.respond = false;
      return context.req.socket.destroy();
    }
    if (state === 'slow') await new Promise((release) => hanging.push(release));
    if (state === 'missing') context.status = 404;
    else await next();
    // Each test has to ask again for what an earlier one loaded.
    context.set('cache-control', 'no-store');
  }

  const site = await openSite({
    built: true,
    waitsForLoad: false,
    pages,
    middleware: [control, collectErrors],
  });
  const app = driveApp(site.page, { waitsForLoad: false });
  return {
    page: site.page,
    app,
    network,
    /** Opens a page afresh, with the network in `state`. */
    async open(path, state = 'up') {
      network.restore();
      await app.leave(`${site.origin}/blank.html`);
      Object.assign(network, { state, requests: [] });
      await site.page.evaluate((url) => void setTimeout(() => location.assign(url)), path);
      return app.settled();
    },
    close() {
      network.restore();
      return site.close();
    },
  };
}
