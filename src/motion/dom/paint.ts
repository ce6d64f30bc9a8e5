/** As CSS lists them. */
export const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

/** A computed colour names its alpha only when that is below 1. */
export const isOpaque = (color: string): boolean => !/^rgba|\/|^transparent$|^$/.test(color);
