import type { DestinationOptions, GraphOptions } from '../../navigation/types.js';
import type { NavDestination } from '../nav-destination/nav-destination.js';
import type { NavGraph } from '../nav-graph/nav-graph.js';

export type Member = (DestinationOptions | GraphOptions) & { source: NavDestination | NavGraph };

/** The properties that shape the route table. The rest are read from the tag when needed. */
const SHAPING = ['route', 'args', 'parent', 'deepLinks', 'presentation', 'start', 'tab'];
const LIVE = ['label', 'transition', 'guard', 'meta', 'load'] as const;

function optionsOf(source: NavDestination | NavGraph): Member {
  const values = source as unknown as Record<string, unknown>;
  // A removed attribute leaves `null`.
  const shaping = SHAPING.map((name) => [name, values[name] ?? undefined]);
  const options = { ...Object.fromEntries(shaping), source } as Member;
  for (const name of LIVE) {
    Object.defineProperty(options, name, { get: () => values[name] ?? undefined });
  }
  return options;
}

/** The destinations and graphs under `parent`, through any wrappers and slots. */
export function readMembers(parent: Element): Member[] {
  const slotted = parent instanceof HTMLSlotElement ? parent.assignedElements() : [];
  return (slotted.length ? slotted : [...parent.children]).flatMap((child): Member | Member[] => {
    const { localName } = child;
    if (localName === 'nav-host') return [];
    if (localName !== 'nav-destination' && localName !== 'nav-graph') return readMembers(child);
    if (!child.matches(':defined')) return [];
    const options = optionsOf(child as NavDestination | NavGraph);
    if (localName === 'nav-graph') Object.assign(options, { destinations: readMembers(child) });
    return options;
  });
}

export const flatten = (members: readonly Member[]): Member[] =>
  members.flatMap((member) =>
    'destinations' in member ? [member, ...flatten(member.destinations as Member[])] : member,
  );

/** Whether two readings would give the same route table. */
export function sameShape(a: readonly Member[], b: readonly Member[]): boolean {
  const [before, after] = [a, b].map((members) =>
    flatten(members).flatMap((member) => [
      member.source,
      'destinations' in member && member.destinations.length,
      ...SHAPING.map((name) => member[name as keyof Member]),
    ]),
  );
  return before?.length === after?.length && !!before?.every((value, at) => value === after?.[at]);
}
