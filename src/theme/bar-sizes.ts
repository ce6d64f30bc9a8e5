/** The width from which tabs go in a rail. It is where Material's "medium" window class starts. */
export const RAIL_MIN_WIDTH_PX = 600;

/** The height of Material's small app bar. */
export const APP_BAR_HEIGHT_PX = 64;

/** How much taller than the small app bar Material's flexible ones are, without and with a subtitle. */
export const HEADLINE_HEIGHTS_PX = { medium: [48, 72], large: [56, 88] } as const;
