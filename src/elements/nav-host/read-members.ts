// A host's members are its `<nav-destination>` and `<nav-graph>` tags, read as the navigator's
// options.
import type { DestinationOptions, GraphOptions } from '../../navigation/types/index.js';
import { sameItems } from '../../screens/lists.js';
import type { NavDestination } from '../nav-destination/nav-destination.js';
import type { NavGraph } from '../nav-graph/nav-graph.js';

export interface DestinationMember extends DestinationOptions {
  readonly source: NavDestination;
  readonly fetch?: boolean;
}

export interface GraphMember extends GraphOptions {
  readonly source: NavGraph;
  readonly destinations: readonly Member[];
}

export type Member = DestinationMember | GraphMember;

/** The properties that the route table is built from. It is built again when one changes. */
const TABLE_PROPERTIES = [
  'route',
  'args',
  'parent',
  'deepLinks',
  'presentation',
  'start',
  'tab',
  'fetch',
];
/** The properties that are read from the tag each time that they are needed. */
const LIVE_PROPERTIES = ['label', 'transition', 'guard', 'meta', 'load'];

export const isGraph = (member: Member): member is GraphMember => 'destinations' in member;

/** The upgraded destinations and graphs under `parent`, through any wrappers and slots. */
export function readMembers(parent: Element): Member[] {
  return childrenOf(parent).flatMap((child) => {
    const { localName } = child;
    // A nested host's members are its own.
    if (localName === 'nav-host') return [];
    if (localName !== 'nav-destination' && localName !== 'nav-graph') return readMembers(child);
    return child.matches(':defined') ? readMember(child) : [];
  });
}

/** The members and all those inside their graphs, in document order. */
export function flattenMembers(members: readonly Member[]): Member[] {
  return members.flatMap((member) =>
    isGraph(member) ? [member, ...flattenMembers(member.destinations)] : member,
  );
}

/** Whether two readings of a host's members would give the same route table. */
export function giveSameTable(a: readonly Member[], b: readonly Member[]): boolean {
  return sameItems(tableInputsOf(a), tableInputsOf(b));
}

function tableInputsOf(members: readonly Member[]): unknown[] {
  return flattenMembers(members).flatMap((member) => [
    member.source,
    isGraph(member) ? member.destinations.length : undefined,
    ...TABLE_PROPERTIES.map((name) => member[name as keyof Member]),
  ]);
}

/** An element's children or, for a slot, the elements that are rendered in it. */
function childrenOf(parent: Element): Element[] {
  const slotted = parent instanceof HTMLSlotElement ? parent.assignedElements() : [];
  return slotted.length ? slotted : [...parent.children];
}

function readMember(source: Element): Member {
  // Removing an attribute sets its property to `null`, and the navigator expects `undefined`.
  const read = (name: string): unknown => Reflect.get(source, name) ?? undefined;
  const member: Partial<Record<string, unknown>> = { source };
  for (const name of TABLE_PROPERTIES) member[name] = read(name);
  for (const name of LIVE_PROPERTIES) {
    Object.defineProperty(member, name, { get: () => read(name) });
  }
  if (source.localName === 'nav-graph') member.destinations = readMembers(source);
  // The navigator validates the values, which a page may have set to anything.
  return member as unknown as Member;
}
