const STEPS = 32;
const NOT_STYLES = ['offset', 'easing', 'composite'];

const dashed = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function nameOf(element) {
  const { host } = element.getRootNode();
  return element.dataset.name ?? host?.dataset.name ?? 'Proxy';
}

function propertiesOf({ keyframes, onFrame }) {
  const names = [keyframes].flat().flatMap((keyframe) => Object.keys(keyframe ?? {}));
  const styles = [...new Set(names)].filter((name) => !NOT_STYLES.includes(name));
  return onFrame ? ['script'] : styles.map(dashed);
}

/**
 * Steps through a paused run. It gives a row for each element that is animated: when it moves, and
 * where its centre is at equal steps of time, as shares of the stage.
 */
export function survey(run, stage) {
  const { tracks = [], duration = 0 } = run?.playback ?? {};
  const moving = Map.groupBy(
    tracks.filter((track) => track.duration),
    ({ element }) => element,
  );
  const rows = [...moving].map(([element, own]) => ({
    element,
    name: nameOf(element),
    spans: own.map((track) => ({
      start: track.delay ?? 0,
      length: track.duration,
      role: track.role,
      properties: propertiesOf(track),
    })),
    points: [],
  }));

  const frame = stage.getBoundingClientRect();
  for (let step = 0; step <= STEPS && rows.length; step++) {
    run.seek(step / STEPS);
    for (const { element, points } of rows) {
      const { left, top, width, height } = element.getBoundingClientRect();
      const x = (left + width / 2 - frame.left) / frame.width;
      if (width) points.push({ x, y: (top + height / 2 - frame.top) / frame.height });
    }
  }
  for (const row of rows) {
    const [first] = row.points;
    if (!row.points.some(({ x, y }) => Math.hypot(x - first.x, y - first.y) > 0.01))
      row.points = [];
  }
  return { duration, rows: rows.sort((a, b) => a.spans[0].start - b.spans[0].start) };
}
