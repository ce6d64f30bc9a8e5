/** Converts a CSS time, such as `300ms` or `.3s`, to milliseconds. Other text gives `undefined`. */
export function parseTime(text: string): number | undefined {
  const [, amount, unit] = /^(\d*\.?\d+)(ms|s)$/.exec(text.trim().toLowerCase()) ?? [];
  if (!amount) return undefined;
  return unit === 's' ? Number(amount) * 1000 : Number(amount);
}
