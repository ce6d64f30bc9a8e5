export { SegueError } from '../support/segue-error.js';
export { extractPalette } from './extract-palette.js';
export { themeSheet } from '../theme/theme-sheet.js';
export type {
  Palette,
  PaletteAlgorithm,
  PaletteOptions,
  PaletteRegion,
  PaletteSource,
  Swatch,
} from './types.js';
