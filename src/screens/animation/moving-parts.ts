import type { ScreenChange } from '../../motion/screen-change/index.js';
import { framesOf, type Screen } from '../content/screen.js';
import type { Frame } from '../layout/frame.js';
import type { Stage } from '../layout/stage.js';
import { without } from '../lists.js';

type MovingParts = Pick<
  ScreenChange,
  'leaving' | 'entering' | 'lasting' | 'topLayer' | 'scrims' | 'backdrops' | 'overlay'
>;

/** What is read of the `FrameStack`, which documents these members. */
export interface DisplayedFrames {
  readonly stage: Stage;
  readonly screens: readonly Screen[];
  readonly displayed: ReadonlySet<Frame>;
}

const surfacesOf = (frames: readonly Frame[]) => frames.map(({ surface }) => surface);

/** The elements that a transition moves, when the frame stack changes to the `next` screens. */
export function movingParts(stack: DisplayedFrames, next: readonly Screen[]): MovingParts {
  const current = framesOf(stack.screens);
  const lasting = framesOf(next);
  const entering = framesOf(without(next, stack.screens));
  // A shared frame that passes from one entry to another both leaves and enters.
  const changesEntry = (frame: Frame) => current.includes(frame) && entering.includes(frame);
  const leaving = [...stack.displayed].filter(
    (frame) => !lasting.includes(frame) || changesEntry(frame),
  );
  const moving = [...leaving, ...entering];

  const scrims: MovingParts['scrims'] = [];
  const backdrops = new Map<Element, Element>();
  for (const frame of moving) {
    if (frame.backdrop) backdrops.set(frame.surface, frame.backdrop);
    if (frame.scrim) scrims.push([frame.scrim, entering.includes(frame) ? 'new' : 'old']);
  }

  // Shared elements fly in the topmost overlay that this change opens or closes. One that an
  // earlier change began to close does not count.
  const startingToMove = [...leaving.filter((frame) => current.includes(frame)), ...entering];
  const layer = startingToMove.findLast((frame) => frame.layer)?.layer;

  return {
    leaving: surfacesOf(leaving),
    entering: surfacesOf(entering),
    lasting: surfacesOf(lasting),
    topLayer: surfacesOf([...leaving, ...lasting].filter((frame) => frame.isOverlay)),
    scrims,
    backdrops,
    overlay: layer ?? stack.stage.layer,
  };
}
