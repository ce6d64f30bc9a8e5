import { transitionScreens } from '../../src/motion/screen-change/engine.js';
import { $, mount } from './motion.js';

export const COLORS = { a: [255, 0, 0], b: [0, 0, 255], c: [0, 128, 0] };

/** Three frames of 300 by 400 on white, with `a` showing, and a host's part in changing them. */
export function screens(content = {}, { style = '', defaults = {} } = {}) {
  const frames = ['b', 'a', 'c'].map(
    (id) =>
      `<div id="${id}" ${id === 'a' ? '' : 'hidden'} style="position: absolute; inset: 0; overflow: auto; background: rgb(${COLORS[id]})">${content[id] ?? ''}</div>`,
  );
  const root = mount(
    `<div id="root" style="position: relative; width: 300px; height: 400px; overflow: clip; background: white; ${style}">
      ${frames.join('')}<div id="overlay" style="position: absolute; inset: 0; pointer-events: none"></div></div>`,
  );
  let latest;

  /** Changes to the frame `id`. With an `update`, a frame that is showing is changed in place. */
  function go(id, transition, direction = 'forward', { update, ...more } = {}) {
    const entering = $(id);
    const leaving = [...'abc']
      .map($)
      .filter((frame) => !frame.hidden && (frame !== entering || update));
    const run = (latest = transitionScreens(root, {
      leaving,
      entering: [entering],
      lasting: [entering],
      scrims: [],
      update() {
        entering.hidden = false;
        update?.();
      },
      transition,
      direction,
      overlay: $('overlay'),
      onError: (error) => console.error(error),
      ...defaults,
      ...more,
    }));
    run.finished.then(() => {
      if (run === latest) for (const frame of leaving) frame.hidden = frame !== entering;
    });
    return run;
  }
  return { root, go };
}
