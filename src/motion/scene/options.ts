import { checkOptionNames } from '../../support/spelling/index.js';
import { throwBadOption } from '../bad-option.js';
import { assertOneOf } from '../one-of.js';
import type { Player } from '../run/run.js';
import type { Direction } from '../types.js';
import { DEFAULT_MATCH_ORDER, type MatchBy } from './match.js';

/** The options of `transition()`, and of a capture's `play()`. */
export interface TransitionOptions {
  /** Which way a directional effect, such as `sharedAxis()`, goes. Default: `forward`. */
  direction?: Direction;
  /**
   * What draws the transition. `live` animates the real elements. `view-transition` replaces one
   * snapshot of the whole root with another, which suits a change of theme; it falls back to `live`
   * where the browser cannot do that. A capture always plays `live`.
   *
   * Default: `auto`, which uses a View Transition only for `<html>` with no effect given.
   */
  player?: 'auto' | Player;
  /** Cancels the run when it aborts. The update is still applied. */
  signal?: AbortSignal;
  /**
   * How an element from before the update is matched with one from after it, in the order tried: by
   * `data-shared`, by being the same element, by `id`, or by `data-key`. Keys must be unique: if two
   * elements have the same key, neither is matched by it.
   *
   * Default: `['shared', 'instance', 'id', 'key']`.
   */
  matchOrder?: readonly MatchBy[];
}

/** Throws a `bad-option` error if `root` is not an element, as when a query has found nothing. */
export function checkRoot(root: Element): void {
  if (!(root instanceof Element)) throwBadOption('root', root, 'an element');
}

/** Throws a `bad-option` error for an unknown option, or an unknown value. */
export function checkTransitionOptions(options: TransitionOptions): void {
  checkOptionNames('transition', options);
  for (const name of Object.keys(options)) {
    assertOneOf('An option', name, ['direction', 'player', 'signal', 'matchOrder']);
  }
  assertOneOf('direction', options.direction ?? 'forward', ['forward', 'backward']);
  assertOneOf('player', options.player ?? 'auto', ['auto', 'live', 'view-transition']);
  for (const matchBy of options.matchOrder ?? []) {
    assertOneOf('matchOrder', matchBy, DEFAULT_MATCH_ORDER);
  }
}
