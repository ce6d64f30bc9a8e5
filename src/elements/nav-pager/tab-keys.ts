/**
 * The index of the tab that a key leads to, or `undefined` if tabs have no use for that key.
 * https://www.w3.org/WAI/ARIA/apg/patterns/tabs/#keyboardinteraction
 */
export function tabForKey(
  key: string,
  { index, count, isRtl }: { index: number; count: number; isRtl: boolean },
): number | undefined {
  if (key === 'Home') return 0;
  if (key === 'End') return count - 1;
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
  const step = (key === 'ArrowRight') === isRtl ? -1 : 1;
  return (index + step + count) % count;
}
