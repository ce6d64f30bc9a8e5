import { dataOption } from '../../support/attribute-values.js';
import { isPlainClick, LINK_SELECTOR } from '../../support/presses.js';
import { allHosts, hostsAround, nearestHost, type Link } from '../hosts.js';
import { findLink, optsOut, sameOriginUrlOf, shadowHostOf } from './find-link.js';

/**
 * Listens for presses on links while the page has a host, and stops when it has none. The listeners
 * are on the window, so the app's own hear a click first and can prevent it.
 */
export function updateLinkListeners(): void {
  if (allHosts().length) {
    window.addEventListener('click', handleClick);
    window.addEventListener('keydown', handleKeyDown);
  } else {
    window.removeEventListener('click', handleClick);
    window.removeEventListener('keydown', handleKeyDown);
  }
}

function handleClick(event: MouseEvent): void {
  if (event.defaultPrevented || !isPlainClick(event)) return;
  const link = findLink(event.composedPath());
  if (link instanceof Element) followAnchor(link, event);
  else if (link) followRoute(link, event);
}

/**
 * Browsers fire no click for Enter on an element that only `data-route` and `tabindex` make a link.
 */
function handleKeyDown(event: KeyboardEvent): void {
  const [target] = event.composedPath();
  if (event.defaultPrevented || !(target instanceof Element)) return;
  const isPress = event.key === 'Enter' || (event.key === ' ' && target.role === 'button');
  const clicksItself = target.matches(`${LINK_SELECTOR}, button, input, summary`);
  if (!isPress || clicksItself || !dataOption(target, 'route')) return;
  event.preventDefault();
  // An SVG element has no `click()`.
  target.dispatchEvent(
    new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }),
  );
}

function followAnchor(anchor: Element, event: Event): void {
  // A component that wraps an anchor, such as Material's button, carries the link's options itself.
  const wrapper = shadowHostOf(anchor);
  const element = wrapper?.hasAttribute('href') ? wrapper : anchor;
  const url = sameOriginUrlOf(anchor);
  if (!url || optsOut(element)) return;

  // A host that keeps no history takes only the anchors inside it.
  const hosts = [...hostsAround(anchor), ...allHosts().filter((host) => host.ownsHistory)];
  for (const host of hosts) {
    const route = host.claim(url);
    if (route === undefined) continue;
    event.preventDefault();
    host.follow({ element, route });
    return;
  }
}

function followRoute(link: Link, event: Event): void {
  const { element, route } = link;
  const host = hostsAround(element).find((view) => view.knows(route)) ?? nearestHost(element);
  if (!host) return;

  const { form } = element as HTMLButtonElement;
  if (form && event.type === 'click' && element.matches('[type=submit i]')) {
    followOnSubmit(link, form);
    return;
  }
  // A checkbox or radio button with a route must still change its state.
  if (!element.matches('input[type=checkbox], input[type=radio], label')) event.preventDefault();
  host.follow(link);
}

/**
 * Follows a submit button's route only if its form is valid, and after the form's own listeners.
 */
function followOnSubmit(link: Link, form: HTMLFormElement): void {
  const handleSubmit = (event: Event) => followRoute(link, event);
  form.addEventListener('submit', handleSubmit);
  // An invalid form fires no `submit`. A valid one fires it in the same task as the click.
  setTimeout(() => form.removeEventListener('submit', handleSubmit));
}
