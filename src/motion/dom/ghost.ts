import type { Rect } from '../geometry/rect.js';
import { endOf, holding } from '../run/tracks.js';
import type { ElementChange, ElementState, Fixture, Track } from '../types.js';
import { between, boxOf, selfAndAncestors, type Space } from './measure.js';
import { overrideAttribute, overrideStyle } from './override.js';

/** What is in the page only to be animated, with what to do if the app takes it back. */
export const extras = /* @__PURE__ */ new Map<Element, (() => void) | undefined>();

let observer: MutationObserver | undefined;

/** A ghost that someone else has moved or removed is theirs again. */
function release(records = observer?.takeRecords() ?? []): void {
  for (const { removedNodes, addedNodes } of records) {
    for (const node of removedNodes) {
      const giveBack = extras.get(node as Element);
      if (!giveBack) continue;
      // `innerHTML +=` makes a copy of it, which nothing else would take away.
      for (const added of addedNodes)
        if (added !== node && added.isEqualNode(node)) (added as Element).remove();
      giveBack();
    }
  }
}

/** Outside its table, a row has to place its own cells. */
export const cellsOf = (row: Element, whole: Rect): ElementState['cells'] =>
  [...row.children].map((cell) => {
    const { left, width } = boxOf(cell);
    const style = {
      position: 'absolute',
      left: `${((left - whole.left) / whole.width) * 100}%`,
      width: `${(width / whole.width) * 100}%`,
      height: '100%',
      'box-sizing': 'border-box',
      'align-content': 'center',
    };
    return [cell, style];
  });

/** Shows an element that the update removed or hid: inert, and taking up no room. */
function ghostOf({ element, start }: ElementChange, root: Element): Fixture {
  const { parent, display, cells = [], scroll } = start!;
  const wasBoxless = !element.getClientRects().length;
  const home = parent?.isConnected ? parent : root;

  return (drop) => {
    release();
    const isRemoved = !element.isConnected;
    const isBoxless = isRemoved || wasBoxless;
    const undo = [overrideAttribute(element, 'inert', '')];
    if (isBoxless) {
      undo.push(overrideStyle(element, { display, position: 'absolute' }));
      for (const cell of cells) undo.push(overrideStyle(...cell));
    }
    const restore = () => {
      extras.delete(element);
      for (const step of undo.splice(0)) step();
    };
    extras.set(element, () => {
      restore();
      drop(element);
    });
    if (isRemoved) {
      // Without names, its fields are not submitted, and its radio buttons uncheck no others.
      for (const field of [element, ...element.querySelectorAll('[name]')]) {
        if ('form' in field) undo.push(overrideAttribute(field, 'name', null));
      }
      home.append(element);
      (observer ??= new MutationObserver(release)).observe(home, { childList: true });
    }
    if (scroll.x || scroll.y)
      element.scrollTo({ left: scroll.x, top: scroll.y, behavior: 'instant' });

    return () => {
      release();
      if (isRemoved && undo.length) element.remove();
      restore();
      if (!extras.size) observer?.disconnect();
    };
  };
}

/** An absolute box escapes a scroller that is not positioned, so that one has to be for a while. */
export function enclosing(root: Element): Track[] {
  for (const element of selfAndAncestors(root)) {
    const { position, overflow } = getComputedStyle(element);
    if (position !== 'static' || element === document.body) break;
    if (overflow !== 'visible') return [holding(element, { position: 'relative' })];
  }
  return [];
}

export const depthOf = ({ parent }: ElementChange): number => (parent ? depthOf(parent) + 1 : 0);

/** Adds to an element's exit what keeps it where it was until the exit is over. */
export function ghostTracks(
  change: ElementChange,
  exit: Track[],
  root: Element,
  spaceFor: (element: Element) => Space,
): Track[] {
  const { element } = change;
  const { box, width, height } = change.start!;
  const shared = { fixture: ghostOf(change, root), role: 'old' } as const;
  const tracks = exit.map((track): Track => Object.assign(track, shared));
  const added: Track[] = [
    {
      ...shared,
      element,
      keyframes: [{ visibility: 'visible' }, { visibility: 'hidden' }],
      delay: endOf(tracks),
    },
  ];
  if (element.getClientRects().length) return added;

  const size = { width: `${width}px`, height: `${height}px`, boxSizing: 'border-box' };
  const free = { inset: '0 auto auto 0', margin: 0, maxWidth: 'none', maxHeight: 'none' };
  const place = () => {
    const { x, y } = spaceFor(element)(between(boxOf(element), box));
    const margins = { marginLeft: `${x}px`, marginTop: `${y}px` };
    return [margins, margins];
  };
  return [
    ...added,
    holding(element, { ...size, ...free }, shared),
    { ...shared, element, keyframes: place, depth: depthOf(change) },
  ];
}
