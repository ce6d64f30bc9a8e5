/** A CSS time, such as `300ms` or `.3s`, in milliseconds. */
export function readTime(text: string): number | undefined {
  const [, amount, milli] = /^(\d*\.?\d+)(m?)s$/i.exec(text.trim()) ?? [];
  return amount ? Number(amount) * (milli ? 1 : 1000) : undefined;
}
