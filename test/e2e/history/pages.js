// The pages of the tests in which history is shared with the user's buttons and with other scripts.

/**
 * A page whose `nav` and `host` are globals. `isReady` is set once its lazy history code has come.
 *
 * @param script - Runs before Segue does.
 */
export const appPage = (attributes, destinations, script = '') => `<!doctype html><title>App</title>
  <link rel="icon" href="data:,">
  <script>
    window.errors = [];
    addEventListener('error', ({ message }) => errors.push(message));
    addEventListener('naverror', ({ error }) => errors.push(error.code));
    ${script}
  </script>
  <nav-host transition="none" ${attributes}>${destinations}</nav-host>
  <script type="module">
    import 'segue-elements/nav-graph.js';
    import 'segue-elements/nav-host.js';
    import { historySharing } from '/src/history/sharing/lazy.ts';
    window.host = document.querySelector('nav-host');
    window.nav = host.nav;
    await host.settled;
    await historySharing.load();
    window.isReady = true;
  </script>`;

export const SCREENS = `
  <nav-destination route="/"><a id="edit" href="#/form">Edit</a></nav-destination>
  <nav-destination route="/a">A</nav-destination>
  <nav-destination route="/b">B</nav-destination>
  <nav-destination route="/c">C</nav-destination>
  <nav-destination route="/form"><input id="draft" aria-label="Draft"></nav-destination>
  <nav-destination route="/discard" presentation="dialog" label="Discard changes?">
    <form method="dialog">
      <button id="keep" value="keep">Keep editing</button>
      <button id="discard" value="discard">Discard</button>
    </form>
  </nav-destination>`;

/** Runs in the page: whether it has settled on this stack, with this at the end of its address. */
export async function isAt(urls, address = urls.at(-1)) {
  const { isReady, host, nav } = window;
  if (!isReady) throw new Error(`the app is not ready at ${location.href}`);
  await host.settled;
  const stack = nav.stack.map(({ url }) => url).join(' ');
  if (stack === urls.join(' ') && location.href.endsWith(address)) return true;
  throw new Error(`the stack is ${stack} at ${location.href}`);
}
