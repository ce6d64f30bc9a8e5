// The chunk that a browser loads for its first palette. The code that shows a palette is in the same
// chunk as the cache, so that a `<palette-scope>` can always show a cached palette without waiting.
export { cachedPaletteForUrl, extract } from './extractor.js';
export { paletteVariables } from './variables/palette-variables.js';
export { claimThemeColor } from './variables/theme-color.js';
export { VariableSheet } from './variables/variable-sheet.js';
