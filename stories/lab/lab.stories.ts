import { html } from 'lit';
import { useArgs } from 'storybook/preview-api';
import { effects, transitions } from 'virtual:api';
import { slowness } from '../../.storybook/toolbar.js';
import { NAMED_EASINGS } from '../../src/motion/easing/easing.js';
import { arc, circularPropagation, materialArc, sidePropagation } from '../../src/motion/index.js';
import './motion-lab.js';
import { tryEffect, tryTransition } from './trials.js';

/** Each choice of an option, by the code that makes it. */
const CHOICES = {
  path: { 'arc()': arc(), 'materialArc()': materialArc() },
  propagation: {
    'circularPropagation()': circularPropagation(),
    'circularPropagation({ speed: 1 })': circularPropagation({ speed: 1 }),
    "sidePropagation({ side: 'end' })": sidePropagation({ side: 'end' }),
    null: null,
  },
  easing: Object.fromEntries(Object.keys(NAMED_EASINGS).map((name) => [`'${name}'`, name])),
};
const OWN = "the effect's own";
const effectNames = effects.map(({ name }) => name);

/** The options that the controls have set, each as `[name, value, code]`. */
const chosen = (args) => [
  ...(args.duration ? [['duration', args.duration, args.duration]] : []),
  ...Object.entries(CHOICES)
    .filter(([option, values]) => args[option] in values)
    .map(([option, values]) => [option, values[args[option]], args[option]]),
];

const lab = (trial, names) => (args, context) => {
  const [, updateArgs] = useArgs();
  return html`<motion-lab
    .trial=${trial}
    .names=${names}
    .settings=${{ ...args, options: Object.fromEntries(chosen(args)) }}
    .slowness=${slowness(context.globals)}
    @choose=${({ detail }) => updateArgs(detail)}
  ></motion-lab>`;
};

const select = (options) => ({ control: 'select', options });
const source = (language, write) => ({
  docs: { source: { language, transform: (_, { args }) => write(args) } },
});

/**
 * Pick something, then drag through it. A line is the path of an element's centre, and its dots are
 * equal steps of time, so they crowd where it is slow. The bars show when each element moves.
 */
export default { title: 'Motion lab' };

export const Effects = {
  render: lab(tryEffect, effectNames),
  args: {
    name: 'changeBounds',
    backward: false,
    duration: 0,
    easing: OWN,
    path: 'materialArc()',
    propagation: 'circularPropagation({ speed: 1 })',
  },
  argTypes: {
    name: select(effectNames),
    duration: {
      description: "In milliseconds. 0 keeps the effect's own.",
      control: { type: 'range', min: 0, max: 2000, step: 50 },
    },
    ...Object.fromEntries(
      Object.entries(CHOICES).map(([name, values]) => [
        name,
        select([OWN, ...Object.keys(values)]),
      ]),
    ),
  },
  parameters: source('js', (args) => {
    const options = chosen(args).map(([name, , code]) => `  ${name}: ${code},\n`);
    const parts = /together|sequence/.test(args.name) ? ', ...effects' : '';
    return `transition(root, update, ${args.name}({\n${options.join('')}}${parts}));`;
  }),
};

/** Every name that `transition="…"` takes, between a list and a detail screen. */
export const Transitions = {
  render: lab(tryTransition, transitions),
  args: { name: 'container-transform', backward: false },
  argTypes: { name: select(transitions) },
  parameters: source('html', ({ name }) => `<nav-host transition="${name}">…</nav-host>`),
};
