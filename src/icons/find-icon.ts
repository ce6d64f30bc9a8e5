import { normalizeKeyword, normalizeValue } from '../support/attribute-values.js';
import { SegueError } from '../support/segue-error.js';
import { BUILT_IN_ICONS, FILLED_ICONS, GRID_SIZE, MIRRORED_ICONS } from './built-in.js';
import { readPath } from './read-path.js';
import { iconRegistry, reportIconError, type Drawing } from './registry.js';

/** A path, or an image of which only the shape is used. */
export type Icon = Drawing | { url: string };

export const DEFAULT_GRID: Drawing['grid'] = [0, GRID_SIZE];
/** Material Symbols are drawn above the x axis, in the view box `0 -960 960 960`. */
const MATERIAL_SYMBOLS_GRID: Drawing['grid'] = [-960, 960];

/** A URL has a slash, a colon or a file extension. */
const URL_PATTERN = /[/:]|\.[a-z]{3,4}([?#]|$)/i;
/** Path data starts with a move and a number, which tells it from a name such as `menu`. */
const PATH_PATTERN = /^m\s*[-+.\d]/i;

/**
 * The icon for the value of an `icon` attribute: a name, SVG path data or an image URL. It gives
 * `undefined` for an empty value, and for a wrong one, whose error it logs.
 */
export function findIcon(icon: string | null | undefined): Icon | undefined {
  const text = String(icon ?? '');
  if (!text.trim()) return undefined;
  try {
    return resolveIcon(text);
  } catch (error) {
    reportIconError(text, error);
    return undefined;
  }
}

/** A filled drawing, on the grid that its first point lies in. Throws a `bad-path` error. */
export function drawingFromPath(path: string): Drawing {
  const [firstMove] = readPath(path);
  const [, , startY = 0] = firstMove ?? [];
  const grid = startY < -GRID_SIZE ? MATERIAL_SYMBOLS_GRID : DEFAULT_GRID;
  return { path, grid, filled: true, stroked: false, mirrored: false };
}

function resolveIcon(text: string): Icon {
  const name = normalizeKeyword(text);
  const named = iconRegistry().drawings.get(name) ?? builtInDrawing(name);
  if (named) return named;

  const value = normalizeValue(text);
  if (URL_PATTERN.test(value)) return { url: value };
  if (PATH_PATTERN.test(value)) return drawingFromPath(value);
  throw new SegueError(
    'unknown-icon',
    `There is no icon "${text}". Add it with registerIcons(), give SVG path data or an image URL, or use one of: ${Object.keys(BUILT_IN_ICONS).join(', ')}.`,
  );
}

function builtInDrawing(name: string): Drawing | undefined {
  const path = Object.hasOwn(BUILT_IN_ICONS, name) ? BUILT_IN_ICONS[name] : undefined;
  if (!path) return undefined;
  return {
    name,
    path,
    grid: DEFAULT_GRID,
    filled: FILLED_ICONS.includes(name),
    stroked: true,
    mirrored: MIRRORED_ICONS.includes(name),
  };
}
