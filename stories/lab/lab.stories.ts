import { html } from 'lit';
import { useArgs } from 'storybook/preview-api';
import { effects, transitions } from 'virtual:api';
import { slowness } from '../../.storybook/toolbar.js';
import { NAMED_EASINGS } from '../../src/motion/easing/easing.js';
import { effectCode } from './experiments.js';
import { LabPage } from './lab-page.jsx';
import './motion-lab.js';
import { effectSnippet, transitionSnippet } from './snippets.js';
import { tryEffect, tryTransition } from './trials.js';

/** The code of each choice for an option. */
const CHOICES = {
  easing: Object.keys(NAMED_EASINGS).map((name) => `'${name}'`),
  path: ['arc()', 'materialArc()'],
  propagation: [
    'circularPropagation()',
    'circularPropagation({ speed: 1 })',
    "sidePropagation({ side: 'end' })",
    'null',
  ],
};
const OWN = "the effect's own";
const effectNames = effects.map(({ name }) => name);

/** The trial's settings. Args can come from the URL, so only listed values become code. */
function settingsOf(args, names) {
  const name = names.includes(args.name) ? args.name : names[0];
  const options = Object.entries(CHOICES)
    .filter(([option, choices]) => choices.includes(args[option]))
    .map(([option]) => [option, args[option]]);
  if (args.duration > 0) options.unshift(['duration', Number(args.duration)]);
  return { name, backward: args.backward, effect: effectCode(name, Object.fromEntries(options)) };
}

/** The part of a story that shows the lab, and writes the code for what it plays. */
const lab = (trial, names, snippet) => ({
  render(args, context) {
    const [, updateArgs] = useArgs();
    return html`<motion-lab
      .trial=${trial}
      .names=${names}
      .settings=${settingsOf(args, names)}
      .slowness=${slowness(context.globals)}
      @choose=${({ detail }) => updateArgs(detail)}
    ></motion-lab>`;
  },
  parameters: {
    docs: { source: { transform: (_, { args }) => snippet(settingsOf(args, names)) } },
  },
});

const select = (options, description) => ({ control: 'select', options, description });
const choice = (option, description) => select([OWN, ...CHOICES[option]], description);

/**
 * Choose an effect or a transition, and then drag the slider to step through it. Each line shows the
 * path of an element's centre. Its dots mark equal steps of time, so they are close together where the
 * element is slow. The bars show when each element moves.
 */
export default {
  title: 'Motion lab',
  argTypes: { backward: { description: 'Plays the change in the other direction.' } },
  parameters: { docs: { page: LabPage } },
};

/** An effect animates any change that you make to the page inside `transition()`. */
export const Effects = {
  ...lab(tryEffect, effectNames, effectSnippet),
  args: {
    name: 'changeBounds',
    backward: false,
    duration: 0,
    easing: OWN,
    path: 'materialArc()',
    propagation: 'circularPropagation({ speed: 1 })',
  },
  argTypes: {
    name: select(effectNames, 'The effect to play.'),
    duration: {
      description: "In milliseconds. 0 keeps the effect's own.",
      control: { type: 'range', min: 0, max: 2000, step: 50 },
    },
    easing: choice('easing', 'How the speed changes over time.'),
    path: choice('path', 'The curve that a moving element follows.'),
    propagation: choice('propagation', 'How the elements are staggered.'),
  },
};

/** A transition plays when one screen replaces another. These are the names that `transition="…"` takes. */
export const Transitions = {
  ...lab(tryTransition, transitions, transitionSnippet),
  args: { name: 'container-transform', backward: false },
  argTypes: { name: select(transitions, 'The transition to play.') },
};
