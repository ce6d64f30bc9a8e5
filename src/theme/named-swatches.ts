/**
 * Each named swatch: its key in a palette, its name in CSS, and the OKLCH lightness and greatest
 * chroma of the colour that stands in for it.
 */
export const SWATCH_LOOKS = [
  { key: 'vibrant', name: 'vibrant', lightness: 0.5, most: 0.15 },
  { key: 'lightVibrant', name: 'light-vibrant', lightness: 0.8, most: 0.1 },
  { key: 'darkVibrant', name: 'dark-vibrant', lightness: 0.36, most: 0.11 },
  { key: 'muted', name: 'muted', lightness: 0.52, most: 0.05 },
  { key: 'lightMuted', name: 'light-muted', lightness: 0.82, most: 0.035 },
  { key: 'darkMuted', name: 'dark-muted', lightness: 0.34, most: 0.035 },
  { key: 'dominant', name: 'dominant', lightness: 0.5, most: 0.1 },
] as const;
