import { normalizeKeyword } from '../support/attribute-values.js';
import { pageWide } from '../support/page-wide.js';

/** An icon that is a path. Copies of the package share these, so the names must not change. */
export interface Drawing {
  /** SVG path data. */
  path: string;
  /** The top edge and the side of the square that the path is drawn in. */
  grid: [top: number, size: number];
  filled: boolean;
  stroked: boolean;
  /** Whether it is flipped in right-to-left text. */
  mirrored: boolean;
  /** Only a built-in icon has a name here. */
  name?: string;
}

/** Every copy of the package on a page shares this object, so its property names must not change. */
export interface IconRegistry {
  /** The icons that `registerIcons()` has added, by their names in lower case. */
  drawings: Map<string, Drawing>;
  /** A callback for each icon on the page, which draws it again after a registration. */
  watchers: Set<() => void>;
  /** The attribute values and URLs for which an error has been reported. */
  reported: Set<string>;
}

export function iconRegistry(): IconRegistry {
  return pageWide<IconRegistry>('icons', () => ({
    drawings: new Map(),
    watchers: new Set(),
    reported: new Set(),
  }));
}

/**
 * Logs the error of an icon, once for the page. It waits until the page has loaded, and logs nothing
 * if a script has registered that name by then.
 */
export function reportIconError(icon: string, error: unknown): void {
  const { reported, drawings } = iconRegistry();
  if (reported.has(icon)) return;
  reported.add(icon);

  const logSoon = () =>
    setTimeout(() => {
      if (!drawings.has(normalizeKeyword(icon))) console.error(error);
    });
  if (document.readyState === 'complete') logSoon();
  else addEventListener('load', logSoon, { once: true });
}
