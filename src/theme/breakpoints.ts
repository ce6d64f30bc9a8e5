/** The width from which tabs go in a rail. It is where Material's "medium" window class starts. */
export const RAIL_MIN_WIDTH_PX = 600;
