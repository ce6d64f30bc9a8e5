/** Says which key of `options` is not `known`, and what to do about it, if there is one. */
export function unknownKey(options: object, known: readonly string[]): string | undefined {
  const key = Object.keys(options).find((name) => !known.includes(name));
  return key && `There is no option "${key}". Use one of: ${known.join(', ')}.`;
}
