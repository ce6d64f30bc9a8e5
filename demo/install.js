// Makes the app work offline, and offers to install it where the browser can.
import { samples } from './data/samples.js';

async function saveForOffline() {
  await navigator.serviceWorker.register('service-worker.js');
  const { active } = await navigator.serviceWorker.ready;
  // The worker finds every other file by itself, but these names are put together in script.
  active.postMessage({ save: samples.map(({ src }) => src) });
}

// A page has no service workers unless it is served over HTTPS or from localhost.
if (navigator.serviceWorker) {
  addEventListener('load', () =>
    saveForOffline().catch((error) => console.warn('The app will not work offline.', error)),
  );
}

const button = document.querySelector('#install');

addEventListener('beforeinstallprompt', (offer) => {
  offer.preventDefault();
  button.hidden = false;
  button.onclick = () => {
    // An offer can be used only once.
    button.hidden = true;
    offer.prompt();
  };
});
addEventListener('appinstalled', () => (button.hidden = true));
