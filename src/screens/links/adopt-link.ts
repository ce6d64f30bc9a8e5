import type { TransitionChoice } from '../../navigation/types/index.js';
import { dataOption } from '../../support/attribute-values.js';
import { allHosts, hostsAround, routeTags } from '../hosts.js';
import { optsOut, sameOriginUrlOf } from './find-link.js';
import { linkOwners } from './link-owners.js';

/** What a tag adds to a plain link. */
export interface Adoption {
  /** The element that the transition starts from, and that gets the focus back. */
  readonly owner: Element;
  readonly transition: TransitionChoice;
}

/**
 * Gives a plain link the transition of the tag that it belongs to. The host still follows the link
 * itself, so its `target`, `download` and `data-route-…` options apply as on any other.
 *
 * @param getAdoption Is called on each press. It gives `undefined` if the tag has let go of the link.
 */
export function adoptLink(link: Element, getAdoption: () => Adoption | undefined): void {
  routeTags().set(link, () => {
    const route = appUrlOf(link);
    const adoption = route === undefined ? undefined : getAdoption();
    linkOwners().set(link, adoption?.owner ?? link);
    return route && adoption ? { route, transition: adoption.transition } : undefined;
  });
}

/** The app URL that a press on a link opens, unless the link is left to the browser. */
export function appUrlOf(link: Element): string | undefined {
  if (optsOut(link) || !link.hasAttribute('href')) return undefined;
  const url = sameOriginUrlOf(link);
  const hosts = [...hostsAround(link), ...allHosts().filter((host) => host.ownsHistory)];
  return dataOption(link, 'route') ?? (url && hosts.map((host) => host.claim(url)).find(Boolean));
}
