import { normalizeKeyword, normalizeValue } from '../support/attribute-values.js';
import { pageWide } from '../support/page-wide.js';
import { SegueError } from '../support/segue-error.js';
import { BUILT_IN, FILLED, MIRRORED } from './built-in.js';
import { readPath } from './read-path.js';

export interface Drawing {
  path: string;
  /** The top edge and the side of the square that the path is drawn in. */
  grid: [top: number, size: number];
  filled: boolean;
  stroked: boolean;
  mirrored: boolean;
  /** Set for a built-in icon only. */
  name?: string;
}

export type Icon = Drawing | { url: string };

export const iconRegistry = () =>
  pageWide('icons', () => ({
    drawings: new Map<string, Drawing>(),
    watchers: new Set<() => void>(),
    reported: new Set<string>(),
  }));

/** Path data is filled. Material Symbols are told by their grid, which lies above the x axis. */
export function drawingOf(path: string): Drawing {
  const [, , y = 0] = readPath(path)[0] ?? [];
  const grid: Drawing['grid'] = y < -24 ? [-960, 960] : [0, 24];
  return { path, grid, filled: true, stroked: false, mirrored: false };
}

function lookUp(icon: string): Icon {
  const name = normalizeKeyword(icon);
  const registered = iconRegistry().drawings.get(name);
  if (registered) return registered;
  if (Object.hasOwn(BUILT_IN, name)) {
    const [filled, mirrored] = [FILLED.includes(name), MIRRORED.includes(name)];
    return { name, path: BUILT_IN[name] as string, grid: [0, 24], filled, mirrored, stroked: true };
  }
  const value = normalizeValue(icon);
  if (/[/:]|\.[a-z]{3,4}([?#]|$)/i.test(value)) return { url: value };
  if (/^m\s*[-+.\d]/.test(name)) return drawingOf(value);
  throw new SegueError(
    'unknown-icon',
    `There is no icon "${icon}". Add it with registerIcons(), give SVG path data or an image URL, or use one of: ${Object.keys(BUILT_IN).join(', ')}.`,
  );
}

/** Logs the fault of an icon once. The page's scripts have until it has loaded to register it. */
export function report(icon: string, error: unknown): void {
  const { reported, drawings } = iconRegistry();
  if (reported.has(icon)) return;
  reported.add(icon);
  const log = () => setTimeout(() => drawings.has(normalizeKeyword(icon)) || console.error(error));
  if (document.readyState === 'complete') log();
  else addEventListener('load', log, { once: true });
}

/** What an `icon` attribute stands for: nothing when it is empty, or is at fault and was logged. */
export function findIcon(icon: string | null | undefined): Icon | undefined {
  const text = String(icon ?? '');
  try {
    return text.trim() ? lookUp(text) : undefined;
  } catch (error) {
    report(text, error);
    return undefined;
  }
}
