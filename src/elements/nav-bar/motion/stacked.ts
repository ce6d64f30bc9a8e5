import type { HostView } from '../../../screens/hosts.js';

/** What lies between a host and its tab bar in the page, such as a mini-player. */
export function stackedOn(bar: Element, view: HostView | undefined): HTMLElement[] {
  const siblings = [...(bar.parentNode?.children ?? [])] as HTMLElement[];
  const hostIndex = siblings.findIndex((sibling) => sibling.contains(view?.element ?? null));
  return hostIndex < 0 ? [] : siblings.slice(hostIndex + 1, siblings.indexOf(bar as HTMLElement));
}
