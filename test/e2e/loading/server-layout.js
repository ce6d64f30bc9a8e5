// The layout of a server-rendered site, with plain HTML in each tag that can hold some.

const icon = (path) =>
  `<svg viewBox="0 0 24 24" width="24" height="24" fill="none" stroke="currentColor" stroke-width="2" aria-hidden="true"><path d="${path}"/></svg>`;

const CONTENT = `<nav-action icon="edit"><a href="/site/edit">Edit</a></nav-action>
  <p id="content">Seven hills above the Tagus.</p>
  <container-transform class="card"><h2><a id="card" href="/site/porto">Porto</a></h2></container-transform>
  <div style="height: 1500px"></div>
  <p id="end">The end</p>
  <fab-morph extended><a href="/site/edit">New place</a></fab-morph>`;

/**
 * @param options.height The property that gives the body the window's height.
 * @param options.appBar The `app-bar` of the page's destination.
 * @param options.fetches Whether the content is in a `<nav-page>`, or else in an `initial` destination.
 */
export function serverLayout({
  height = 'min-height',
  appBar = 'shown',
  fetches = true,
  icons = false,
  dir = 'ltr',
  head = '',
  bodyStyle = '',
} = {}) {
  const content = fetches ? 'fetch' : '';
  return `<!doctype html><html lang="en" dir="${dir}"><meta charset="utf-8"><title>Lisbon</title>
  <meta name="viewport" content="width=device-width">
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/themes/base.css">
  ${head}
  <style>
    body { display: flex; flex-direction: column; ${height}: 100dvh; margin: 0 auto; ${bodyStyle} }
    nav-host { flex: 1; }
    p, .card { margin: 16px; }
    .card { padding: 0 16px; border-radius: 12px; background: var(--md-sys-color-surface-container); }
    fab-morph { position: fixed; inset-inline-end: 16px; bottom: 96px; }
  </style>
  <nav-app-bar>
    <a slot="fallback" href="/site/" aria-label="Back">${icon('M20 12H5m7-7-7 7 7 7')}</a>
    <h1 slot="fallback">Lisbon</h1>
  </nav-app-bar>
  <nav-host base="/site/">
    <nav-graph tab route="/" label="Places" icon="home">
      <nav-destination route="/" label="Places" ${content}>
        ${fetches ? '<template data-error>Offline</template>' : 'All places'}
      </nav-destination>
      <nav-destination route="/:name" label="Lisbon" app-bar="${appBar}" initial ${content}>
        ${fetches ? '' : CONTENT}
      </nav-destination>
    </nav-graph>
    <nav-graph tab route="/saved" label="Saved" icon="favorite">
      <nav-destination route="/saved" label="Saved">Nothing is saved.</nav-destination>
    </nav-graph>
    ${fetches ? `<nav-page label="Lisbon">${CONTENT}</nav-page>` : ''}
  </nav-host>
  <nav-bar>
    <a href="/site/" aria-current="page">${icons ? icon('M5 20V10l7-6 7 6v10z') : ''}Places</a>
    <a href="/site/saved">${icons ? icon('M6 4h12v16l-6-3-6 3z') : ''}Saved</a>
  </nav-bar>`;
}
