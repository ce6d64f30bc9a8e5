// The shapes through which Material's loading indicator morphs. Each is a list of distances from the
// centre, at the same angles, so that the browser can interpolate between any two as polygons.

/** The distance of an outline from its centre at an angle in radians. It is 1 at most. */
type Outline = (angle: number) => number;

/** At the indicator's size, this puts about a pixel between two points. */
const POINT_COUNT = 120;
const FULL_TURN = 2 * Math.PI;

/** A circle with `count` round lobes, between which it dips by `depth`. */
function scalloped(count: number, depth: number): Outline {
  return (angle) => 1 - (depth * (1 - Math.cos(count * angle))) / 2;
}

/** An oval that is `ratio` as wide as it is long. An `exponent` above 2 makes its ends blunter. */
function oval(ratio: number, exponent: number): Outline {
  return (angle) => {
    const along = Math.abs(Math.cos(angle)) ** exponent;
    const across = Math.abs(Math.sin(angle) / ratio) ** exponent;
    return (along + across) ** (-1 / exponent);
  };
}

const SOFT_BURST = /* @__PURE__ */ scalloped(10, 0.22);

function toPolygon(outline: Outline): string {
  const points = Array.from({ length: POINT_COUNT }, (_, index) => {
    const angle = (index / POINT_COUNT) * FULL_TURN;
    const toPercent = (share: number) => `${(50 + 50 * outline(angle) * share).toFixed(2)}%`;
    return `${toPercent(Math.sin(angle))} ${toPercent(-Math.cos(angle))}`;
  });
  return `polygon(${points.join()})`;
}

/** The shape under a finger. It is a circle at 0, and the first of the spinning shapes at 1. */
export const pulledShape = (progress: number): string =>
  toPolygon((angle) => 1 + (SOFT_BURST(angle) - 1) * progress);

/** Material's sequence: soft burst, nine-sided cookie, pentagon, pill, sunny, four-sided cookie, oval. */
export const spinningShapes = (): string[] =>
  [
    SOFT_BURST,
    scalloped(9, 0.12),
    scalloped(5, 0.09),
    oval(0.78, 2.3),
    scalloped(8, 0.15),
    scalloped(4, 0.22),
    oval(0.68, 2),
  ].map(toPolygon);
