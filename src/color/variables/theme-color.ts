import { pageWide } from '../../support/page-wide.js';
import { toHex } from '../../support/rgb.js';

/** Every copy of the package on a page shares this object, so its property names must not change. */
interface ThemeColorRegistry {
  /** The elements that want the browser's bars in their colour, oldest first, with that colour. */
  claims: Map<Element, string>;
  /** The tag that gives the browser the colour of the latest claim. */
  meta: HTMLMetaElement;
}

/**
 * Claims the page's `theme-color` for `owner`, or with no `color` gives the claim up. The element
 * that began its claim last wins.
 */
export function claimThemeColor(owner: Element, color: string | undefined): void {
  const { claims, meta } = pageWide<ThemeColorRegistry>('theme-color', () => ({
    claims: new Map(),
    meta: Object.assign(document.createElement('meta'), { name: 'theme-color' }),
  }));
  if (color) claims.set(owner, cssColorToHex(color));
  else claims.delete(owner);

  const latestColor = [...claims.values()].at(-1);
  if (!latestColor) {
    meta.remove();
    return;
  }
  if (meta.content !== latestColor) meta.content = latestColor;
  // The browser obeys the first such tag, so the page's own tags can stay as they are.
  if (!meta.isConnected) document.head.prepend(meta);
}

/** Browsers differ in which colour syntaxes `theme-color` accepts, but all of them accept hex. */
function cssColorToHex(color: string): string {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const rgba = context.getImageData(0, 0, 1, 1).data;
  return toHex([...rgba.subarray(0, 3)]);
}
