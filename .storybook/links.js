// Decides where the links in the preview frame open. `main.js` removes Storybook's
// `<base target="_parent">`, so by default a link stays in the frame, and a host can follow it.
import { isPlainClick } from '../src/support/presses.ts';

const APP_TAGS = 'nav-host, nav-bar, nav-app-bar';

function handlePress(event) {
  const path = event.composedPath().filter((node) => node.nodeType === Node.ELEMENT_NODE);
  const link = path.find((element) => element.matches('a[href]'));
  if (!link || link.target) return;

  // Another site replaces the whole catalogue, as it does with Storybook's own base target.
  if (link.origin !== location.origin) {
    link.target = '_parent';
    return;
  }
  // An example's routes exist only in its host's memory. A new tab would find no page there.
  const isInExample = path.some((element) => element.matches(APP_TAGS));
  if (isInExample && !isPlainClick(event)) event.preventDefault();
}

/** Applies these rules to the links of a window: the preview's own, or that of an example's frame. */
export function watchLinks(view) {
  view.addEventListener('click', handlePress, { capture: true });
  view.addEventListener('auxclick', handlePress, { capture: true });
}

watchLinks(window);
