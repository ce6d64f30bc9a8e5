import { pageWide } from '../../support/page-wide.js';
import { toHex } from '../../support/rgb.js';

/** The scopes that want the browser's bars in their colour, oldest first, and the tag that says so. */
const shared = () =>
  pageWide('theme-color', () => ({
    claims: new Map<Element, string>(),
    meta: Object.assign(document.createElement('meta'), { name: 'theme-color' }),
  }));

/** Browsers differ in which colour syntaxes `theme-color` takes, and all take hex. */
function asHex(color: string): string {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  return toHex([...context.getImageData(0, 0, 1, 1).data.subarray(0, 3)]);
}

/**
 * Claims the page's `theme-color` for `owner`, or gives it up. The latest claim wins. The page's own
 * tags are left as they are: the browser takes the first one, so this one goes before them.
 */
export function claimThemeColor(owner: Element, color: string | undefined): void {
  const { claims, meta } = shared();
  if (color) claims.set(owner, asHex(color));
  else if (!claims.delete(owner)) return;

  const latest = [...claims.values()].at(-1);
  if (!latest) return meta.remove();
  meta.content = latest;
  if (!meta.isConnected) document.head.prepend(meta);
}
