import type { TrackSetup } from '../types.js';

/** A flight or a container transform, as a gesture that hands a screen over to it has to know it. */
export interface ProxiedMove {
  readonly kind: 'flight' | 'container';
  /** The element that it sets off from. */
  readonly from: Element;
  /** The element that it lands on. */
  readonly to: Element;
  /** The outermost elements of its proxy. It leaves their `transform` alone. */
  readonly layers: readonly Element[];
  /** The element with which it dims the page. */
  readonly scrim?: Element;
}

/** Each such move, by the fixture that all of its tracks share. */
export const proxiedMoves = /* @__PURE__ */ new WeakMap<TrackSetup, ProxiedMove>();
