import { dataOption, parseBoolean } from '../../support/attribute-values.js';
import { parseUrl } from '../../support/parse-url.js';
import { INTERACTIVE_SELECTOR, LINK_SELECTOR } from '../../support/presses.js';
import { routeTags, type Link } from '../hosts.js';

/** The host of the shadow root that an element is in, if it is in one. */
export function shadowHostOf(element: Element): Element | undefined {
  return (element.getRootNode() as Partial<ShadowRoot>).host;
}

/**
 * The innermost anchor or element with a route on a click's path. There is none if the click was on
 * a control inside that element, such as a button on a card.
 */
export function findLink(path: readonly EventTarget[]): Link | Element | undefined {
  let control: Element | undefined;
  for (const node of path) {
    // A control in a shadow root belongs to that root's host, and makes the host a control.
    if (node instanceof ShadowRoot && control?.getRootNode() === node) control = node.host;
    if (!(node instanceof Element)) continue;

    const isTakenByControl = control !== undefined && control !== node;
    const link = routeLinkOf(node);
    if (link) {
      const isDisabled = node.matches('[disabled], [aria-disabled=true]');
      return isTakenByControl || isDisabled ? undefined : link;
    }
    if (isPlainAnchor(node)) return isTakenByControl ? undefined : node;
    if (node.matches(INTERACTIVE_SELECTOR)) control ??= node;
  }
  return undefined;
}

/** Whether a link, a form or a submit button is left to the browser by `data-route="false"`. */
export const optsOut = (element: Element): boolean =>
  !parseBoolean(element.getAttribute('data-route') ?? '');

/** The URL that an anchor would load in this page, unless the browser should handle the anchor. */
export function sameOriginUrlOf(anchor: Element): URL | undefined {
  if (opensElsewhere(anchor)) return undefined;
  const written = anchor instanceof SVGAElement ? anchor.href.baseVal : anchor.getAttribute('href');
  const href = (written ?? '').trim();
  const isHashRoute = href.startsWith('#/');
  const isFragment = href.startsWith('#') && !isHashRoute;
  if (isFragment) return undefined;

  // `#/places/7` means this page, even under a <base>.
  const url = parseUrl(href, isHashRoute ? location.href : anchor.baseURI);
  // Comparing `origin` would fail for `file:` and custom schemes, whose origins are all "null".
  return url?.protocol === location.protocol && url.host === location.host ? url : undefined;
}

/**
 * What an element asks for through `data-route` or, on one of Segue's own tags, through `route`.
 */
function routeLinkOf(element: Element): Link | undefined {
  const request = routeTags().get(element)?.();
  const route = request?.route ?? dataOption(element, 'route');
  return route ? { ...request, element, route } : undefined;
}

/** An anchor that a tag with a route renders in its shadow root is left to that tag. */
function isPlainAnchor(element: Element): boolean {
  if (!element.matches(LINK_SELECTOR)) return false;
  const shadowHost = shadowHostOf(element);
  return !shadowHost || !routeLinkOf(shadowHost);
}

function opensElsewhere(anchor: Element): boolean {
  const target =
    anchor.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  if (target && target.trim().toLowerCase() !== '_self') return true;
  return anchor.matches('[download], [rel~=external i]');
}
