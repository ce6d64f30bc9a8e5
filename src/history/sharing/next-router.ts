import { isPlainObject } from '../../navigation/json.js';

/**
 * Tells the app router of Next.js that Segue has given the current record another URL.
 *
 * That router takes a write whose state has its `__NA` key for its own, and Segue keeps a record's
 * other keys. So the router would miss the new URL, and put the old one back when it next renders.
 * See https://github.com/vercel/next.js/blob/canary/packages/next/src/client/components/app-router.tsx.
 */
export function tellNextRouter(): void {
  const state: unknown = history.state;
  if (!isPlainObject(state) || !state.__NA) return;
  history.replaceState({ ...state, __NA: undefined }, '', location.href);
  // The router adds its key again, unless it has yet to start listening.
  if (!(history.state as typeof state).__NA) history.replaceState(state, '', location.href);
}
