// Limits that turn runaway or damaged input into an error. docs/reference/navigator.md lists them.

/** The most entries on one stack. */
export const MAX_STACK_DEPTH = 10_000;

/** The most steps of one entry that can be undone. An older one stays in effect for good. */
export const MAX_STEPS = 100;

/** The most characters in an app URL. */
export const MAX_URL_LENGTH = 16_384;

/** The most characters of JSON in the `state` of one entry or graph. */
export const MAX_STATE_LENGTH = 1_000_000;

/** The most characters of JSON that the `restore` option reads. */
export const MAX_SAVED_STATE_LENGTH = 20_000_000;

/** The number of redirects in a row at which a navigation gives up. */
export const MAX_REDIRECTS = 10;

/** The most commands that subscribers and other callbacks may issue in one synchronous run. */
export const MAX_CHAINED_COMMANDS = 1_000;

/** The most segments in a route. */
export const MAX_ROUTE_SEGMENTS = 100;

/** The most levels of nesting in a JSON value. This limit also ends the walk around a cycle. */
export const MAX_JSON_DEPTH = 100;

/** How long `entry.reload()` waits for `load`. */
export const RELOAD_TIMEOUT_MS = 30_000;

/** How long after it was asked for a preload can be used. */
export const PRELOAD_LIFETIME_MS = 30_000;

/** The most preloaded pages and results of `load` that a navigator keeps. */
export const MAX_PRELOADS = 10;

/** The most of those that are in progress at one time. */
export const MAX_RUNNING_PRELOADS = 4;
