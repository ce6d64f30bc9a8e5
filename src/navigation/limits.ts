/** Entries on one stack. */
export const MAX_DEPTH = 10_000;

/** Characters in an app URL. */
export const MAX_URL_LENGTH = 16_384;

/** Characters of JSON in the `state` of one entry or graph. */
export const MAX_STATE_SIZE = 1_000_000;

/** Characters of JSON that `restore` reads. */
export const MAX_SAVED_SIZE = 20_000_000;

/** Redirects in a row at which a navigation gives up. */
export const MAX_REDIRECTS = 10;

/** Commands that subscribers and other callbacks may issue in one unbroken run. */
export const MAX_CHAIN = 1_000;

/** Segments in a route. */
export const MAX_SEGMENTS = 100;

/** Levels of nesting in a JSON value. It also stops the walk around a cycle. */
export const MAX_JSON_DEPTH = 100;
