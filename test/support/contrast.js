/** The WCAG contrast ratio of two sRGB colours, worked out apart from the code under test. */
export function contrastOf(one, other) {
  const [darker, lighter] = [one, other]
    .map((rgb) => rgb.map((v) => (v <= 10 ? v / 3294.6 : ((v / 255 + 0.055) / 1.055) ** 2.4)))
    .map(([r, g, b]) => 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05)
    .sort((a, b) => a - b);
  return lighter / darker;
}
