import { allHosts, hostsAround, nearestHost } from '../../../screens/hosts.js';
import type { HostView, Link } from '../../../screens/hosts.js';
import {
  findLink,
  optsOut,
  sameOriginUrlOf,
  shadowHostOf,
} from '../../../screens/links/find-link.js';
import { normalizeKeyword, normalizeValue } from '../../../support/attribute-values.js';
import { barsOf } from '../../internal/host-connection.js';

/** The screen that a press would open. */
export interface Target {
  readonly host: HostView;
  readonly url: string;
  /** The link as the page has written it, with its `data-route-…` options. */
  readonly element: Element;
  /** Whether the link is one of a `<nav-bar>`'s tabs. */
  readonly isTab?: boolean;
}

/** A link that a bar or a menu draws in place of a `<nav-action>`. */
interface StandIn extends Element {
  readonly action?: unknown;
}

/** Finds the screen that a press on a path would open, as the listeners for clicks would. */
export function findTarget(path: readonly EventTarget[]): Target | undefined {
  const link = findLink(path);
  if (!(link instanceof Element)) return link && targetOfRoute(link);
  const { action } = link as StandIn;
  if (!(action instanceof Element)) return targetOfAnchor(link, shadowHostOf(link));
  return findTarget([action]) ?? targetOfAnchor(link, action);
}

function targetOfRoute({ element, route }: Link): Target | undefined {
  if (['back', 'up'].includes(normalizeKeyword(route))) return undefined;
  // What its form is about to save would be missing from the preloaded screen.
  const { form, type } = element as HTMLButtonElement;
  if (form && type === 'submit') return undefined;
  const url = normalizeValue(route);
  const host = hostsAround(element).find((view) => view.knows(url)) ?? nearestHost(element);
  return host?.knows(url) ? { host, url, element } : undefined;
}

/** @param owner The component that has drawn the anchor, if one has. */
function targetOfAnchor(anchor: Element, owner: Element | undefined): Target | undefined {
  const address = sameOriginUrlOf(anchor);
  const element = authoredLinkOf(anchor, owner);
  if (!address || optsOut(element)) return undefined;

  const isTab = owner?.localName === 'nav-bar';
  const hosts = isTab
    ? allHosts().filter((host) => barsOf(host).has(owner as HTMLElement))
    : [...hostsAround(element), ...allHosts().filter((host) => host.ownsHistory)];
  for (const host of hosts) {
    const url = host.claim(address);
    if (url !== undefined) return { host, url, element, isTab };
  }
  return undefined;
}

/** A component may draw an anchor for its own `href` or, as a card does, for a link inside it. */
function authoredLinkOf(anchor: Element, owner: Element | undefined): Element {
  if (!owner?.matches('[href], container-transform, fab-morph, nav-action')) return anchor;
  const { href } = anchor as HTMLAnchorElement;
  return [...owner.querySelectorAll('a')].find((link) => link.href === href) ?? owner;
}
