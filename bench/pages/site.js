// A server-rendered site of 2,000-element pages. Only its layout differs between the contenders.
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'esbuild';

const LATENCY_MS = 100;
/** A row has five elements. */
const ROW_COUNT = 400;

const ENTRY_POINTS = { Segue: '../src/elements/nav-page/define.ts', Turbo: '@hotwired/turbo' };

const STYLE = `
  body { margin: 0; font: 16px sans-serif }
  header, h1 { margin: 0; padding: 16px }
  article { padding: 12px 16px; border-bottom: 1px solid #ddd }
  article :is(h2, p) { margin: 0; font-size: inherit }`;

const LAYOUTS = {
  Segue: (content, { preloads, transition }) => ({
    head: '',
    body: `
      <nav-host base="/site/" ${preloads ? 'preload="intent"' : ''} ${transition ? `transition="${transition}"` : ''}>
        <nav-destination route="/*path" fetch></nav-destination>
        <nav-page>${content}</nav-page>
      </nav-host>`,
  }),
  Turbo: (content, { preloads }) => ({
    head: preloads ? '' : '<meta name="turbo-prefetch" content="false">',
    body: `<main>${content}</main>`,
  }),
};

function render(name, options) {
  const rows = Array.from(
    { length: ROW_COUNT },
    (_, row) => `
      <article>
        <h2><a href="/site/${name}-${row}">Place ${row}</a></h2>
        <p>It is on the page <b>${name}</b>, with a line about it.</p>
      </article>`,
  );
  const content = `<h1 id="${name}">${name}</h1>${rows.join('')}`;
  const { head, body } = LAYOUTS[options.contender](content, options);
  return `<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <title>${name}</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="/themes/base.css">
        <style>${STYLE}</style>
        <script type="module" src="/site-scripts/${options.contender}.js"></script>
        ${head}
      </head>
      <body><header>Places</header>${body}</body>
    </html>`;
}

async function bundle(entryPoint) {
  const { outputFiles } = await build({
    stdin: { contents: `import '${entryPoint}';`, resolveDir: 'bench' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * `middleware` serves the pages under `/site/`, in the layout that `options` asks for. `requests`
 * lists the path of everything that the server has been asked for.
 */
export function createSite() {
  const scripts = {};
  const site = {
    options: undefined,
    requests: [],
    async middleware(context, next) {
      site.requests.push(context.path);
      const [, folder, name] = context.path.split('/');
      if (folder === 'site-scripts') {
        context.type = 'js';
        context.body = await (scripts[name] ??= bundle(ENTRY_POINTS[name.replace('.js', '')]));
      } else if (folder === 'site') {
        const latency = sleep(LATENCY_MS);
        // The HTTP cache must not hide a request from the count.
        context.set('Cache-Control', 'no-store');
        context.type = 'html';
        context.body = render(name, site.options);
        await latency;
      } else {
        await next();
      }
    },
  };
  return site;
}
