/**
 * The named swatches of a palette. `key` is the property of the palette, and `name` follows
 * `--palette-` in CSS. Where there is no such swatch, a colour with the accent's hue takes its
 * place, and `lightness` and `maxChroma` describe that colour in OKLCH.
 */
export const NAMED_SWATCHES = [
  { key: 'vibrant', name: 'vibrant', lightness: 0.5, maxChroma: 0.15 },
  { key: 'lightVibrant', name: 'light-vibrant', lightness: 0.8, maxChroma: 0.1 },
  { key: 'darkVibrant', name: 'dark-vibrant', lightness: 0.36, maxChroma: 0.11 },
  { key: 'muted', name: 'muted', lightness: 0.52, maxChroma: 0.05 },
  { key: 'lightMuted', name: 'light-muted', lightness: 0.82, maxChroma: 0.035 },
  { key: 'darkMuted', name: 'dark-muted', lightness: 0.34, maxChroma: 0.035 },
  { key: 'dominant', name: 'dominant', lightness: 0.5, maxChroma: 0.1 },
] as const;
