/**
 * Selects the elements that match any of the attribute selectors. The host of a shadow root that
 * has adopted the theme counts too.
 */
export function elementsWith(...attributeSelectors: string[]): string {
  const list = attributeSelectors.join(', ');
  const hostSelector = attributeSelectors.length > 1 ? `:is(${list})` : list;
  return `${list}, :host(${hostSelector})`;
}

export function flavorSelector(name: string): string {
  return `[data-flavor~='${name}' i]`;
}
