// A small app on a real <nav-host>, for the tests that need a page of their own.

/** A list with a shared photo, and a detail screen. `attributes` go on the host. */
export const app = (attributes = '') => `<!doctype html>
<title>Motion</title>
<link rel="icon" href="data:," />
<style>
  body { margin: 0; font: 16px/1.5 sans-serif; }
  header { position: sticky; top: 0; z-index: 1; height: 48px; background: rgb(0, 128, 0); }
  #thumb { display: block; width: 96px; height: 96px; border-radius: 16px; object-fit: cover; }
  #hero { display: block; width: 100%; height: 240px; object-fit: cover; }
  .tall { height: 900px; }
  #dock { position: fixed; left: 10px; bottom: 10px; width: 40px; height: 40px; background: red; }
  #tabs { position: sticky; top: 48px; height: 30px; background: blue; }
</style>
<script type="module" src="/src/elements/nav-host/define.ts"></script>
<script>
  // A copy keeps its content in a shadow root of its own.
  window.flyingImages = () =>
    [...document.querySelector('nav-host').shadowRoot.querySelectorAll('*')].flatMap(
      (copy) => copy.shadowRoot?.querySelector('img') ?? [],
    );
</script>
<header></header>
<nav-host history="memory" ${attributes}>
  <nav-destination route="/">
    <div id="tabs"></div>
    <div class="tall"></div>
    <a id="open" href="#/photo" data-route="/photo">
      <img id="thumb" data-shared="photo" src="/demo/photos/fig.jpg" alt="A fig" />
    </a>
    <div class="tall"></div>
    <div id="dock"></div>
  </nav-destination>
  <nav-destination route="/photo">
    <img id="hero" data-shared="photo" src="/demo/photos/fig.jpg" alt="A fig" />
    <button id="late" data-enter="scale">Share</button>
    <div class="tall"></div>
  </nav-destination>
</nav-host>`;

/** Runs in the page: waits until the app has settled and its photos are there. */
export async function isReady() {
  const host = document.querySelector('nav-host');
  await host.settled;
  return !!host.nav?.current && [...document.images].every((image) => image.naturalWidth);
}

/** Runs in the page: navigates, and pauses the run on its first frame. */
export async function openPaused(transition) {
  const host = document.querySelector('nav-host');
  host.nav.navigate('/photo', { transition });
  while (!host.run) await new Promise((resolve) => setTimeout(resolve));
  host.run.pause();
  host.run.seek(0);
  await host.run.ready;
  return host.run.player;
}
