/** A value as people type it: with spaces around it, or a trailing semicolon. */
export const tidyValue = (value: string): string => value.trim().replace(/;$/, '').trim();

/** A keyword may be in any case too. */
export const tidyKeyword = (value: string): string => tidyValue(value).toLowerCase();

/** A switch is on when present, unless it says "false", as frameworks write it. */
export const isOn = (value: string | null | undefined): boolean =>
  value != null && tidyKeyword(value) !== 'false';

/** The text of a `data-…` option. It has none when it is empty, or is switched off by "false". */
export function dataOption(element: Element, name: string): string | undefined {
  const value = element.getAttribute(`data-${name}`);
  return (isOn(value) && tidyValue(value!)) || undefined;
}
