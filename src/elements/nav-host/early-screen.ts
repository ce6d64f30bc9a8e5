import { hideIfUnused } from '../../screens/content/destination-frames.js';
import { chooseHistoryMode } from './history-mode.js';
import type { HostElement } from './host-settings.js';
import { flattenMembers, isGraph, readMembers, type DestinationMember } from './read-members.js';

/**
 * A host starts only after the page's other scripts have run, and until then the `/` destination
 * shows. This hides it if the address, `start` or an `initial` destination says that it is wrong.
 */
export function hideWrongHome(host: HostElement): void {
  const destinations = flattenMembers(readMembers(host))
    .filter((member): member is DestinationMember => !isGraph(member))
    .map(({ source }) => source);
  const home = destinations.find(({ route }) => route === '/');
  if (!home) return;

  const { name, address } = chooseHistoryMode(host);
  const url = name === 'memory' ? undefined : address.read(new URL(location.href));
  const isDeepLink = /^\/[^?#]/.test(url ?? '');
  const startsElsewhere = Boolean(host.start) && host.start !== '/' && !home.initial;
  const isAnotherInitial = destinations.some((other) => other.initial && other !== home);
  if (isDeepLink || startsElsewhere || isAnotherInitial) hideIfUnused(home);
}
