import { dataOption } from '../../support/attribute-values.js';
import { INTERACTIVE_SELECTOR, isPlainClick } from '../../support/presses.js';
import { allHosts, hostsAround, nearestHost, routeTags, type Link } from '../hosts.js';

/** The link or route that a press went through, unless a control inside it took the press. */
function findLink(path: readonly EventTarget[]): Link | HTMLAnchorElement | undefined {
  let control: Element | undefined;
  for (const node of path) {
    // A control in a shadow root is its host's own, and makes that host a control.
    if (node instanceof ShadowRoot && control?.getRootNode() === node) control = node.host;
    if (!(node instanceof Element)) continue;
    const asked = routeTags().get(node)?.();
    const route = asked?.route ?? dataOption(node, 'route');
    const isOwn = !control || control === node;
    if (route) {
      const isDisabled = node.matches('[disabled], [aria-disabled=true]');
      return isOwn && !isDisabled ? { ...asked, element: node, route } : undefined;
    }
    const { host } = node.getRootNode() as Partial<ShadowRoot>;
    const isTagsOwn = host && (routeTags().get(host)?.() ?? dataOption(host, 'route'));
    if (node.matches('a[href], area[href]') && !isTagsOwn) {
      return isOwn ? (node as HTMLAnchorElement) : undefined;
    }
    if (node.matches(INTERACTIVE_SELECTOR)) control ??= node;
  }
  return undefined;
}

/** The URL that an anchor would load in this page. A plain fragment is not one. */
function anchorUrl(anchor: Element): URL | undefined {
  const href = (anchor.getAttribute('href') ?? '').trim();
  const target =
    anchor.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  const isElsewhere = target && target.trim().toLowerCase() !== '_self';
  if (isElsewhere || anchor.matches('[download], [rel~=external i]')) return undefined;
  if (/^#(?!\/)/.test(href) || !URL.canParse(href, anchor.baseURI)) return undefined;
  // `#/places/7` means this page, even under a <base>.
  const url = new URL(href, href.startsWith('#') ? location.href : anchor.baseURI);
  return url.protocol === location.protocol && url.host === location.host ? url : undefined;
}

function followAnchor(anchor: HTMLAnchorElement, event: Event): void {
  const url = anchorUrl(anchor);
  if (!url) return;
  // A host that keeps no history takes only the plain links inside it.
  const hosts = [...hostsAround(anchor), ...allHosts().filter((host) => host.ownsHistory)];
  for (const host of hosts) {
    const route = host.claim(url);
    if (route === undefined) continue;
    event.preventDefault();
    // A link in a component's shadow root, such as Material's button, has its options outside.
    const { host: wrapper } = anchor.getRootNode() as Partial<ShadowRoot>;
    return host.follow({ element: wrapper?.hasAttribute('href') ? wrapper : anchor, route });
  }
}

function followRoute(link: Link, event: Event): void {
  const around = hostsAround(link.element);
  const host = around.find((view) => view.knows(link.route)) ?? nearestHost(link.element);
  if (!host) return;
  const { form } = link.element as HTMLButtonElement;
  if (form && event.type === 'click' && link.element.matches('[type=submit i]')) {
    // The form is validated first, and its own listeners hear of it.
    const onSubmit = (submit: Event) => followRoute(link, submit);
    form.addEventListener('submit', onSubmit);
    setTimeout(() => form.removeEventListener('submit', onSubmit));
    return;
  }
  if (!link.element.matches('input[type=checkbox], input[type=radio], label')) {
    event.preventDefault();
  }
  host.follow(link);
}

function onClick(event: MouseEvent): void {
  if (event.defaultPrevented || !isPlainClick(event)) return;
  const link = findLink(event.composedPath());
  if (link instanceof Element) followAnchor(link, event);
  else if (link) followRoute(link, event);
}

/** An element that only `data-route` and `tabindex` make a link gets no click from Enter. */
function onKeyDown(event: KeyboardEvent): void {
  const [target] = event.composedPath();
  if (event.defaultPrevented || !(target instanceof HTMLElement)) return;
  const isPress = event.key === 'Enter' || (event.key === ' ' && target.role === 'button');
  const clicksItself = target.matches('a[href], button, input, summary');
  if (!isPress || clicksItself || !dataOption(target, 'route')) return;
  event.preventDefault();
  target.click();
}

/** Follows the page's links while it has a host. On the window, this hears a click last. */
export function watchLinks(): void {
  const change = allHosts().length ? 'addEventListener' : 'removeEventListener';
  window[change]('click', onClick as EventListener);
  window[change]('keydown', onKeyDown as EventListener);
}
