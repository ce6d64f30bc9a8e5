/**
 * Turns off axe's rules about the landmarks and the heading of a whole page. An example is only a
 * part of a page, although it plays in a frame of its own.
 */
export const WHOLE_PAGE_RULES_OFF = {
  region: { enabled: false },
  'landmark-one-main': { enabled: false },
  'page-has-heading-one': { enabled: false },
};
