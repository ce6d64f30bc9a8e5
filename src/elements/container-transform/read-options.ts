import {
  checkContainerOptions,
  type ContainerTransformOptions,
} from '../../motion/container-transform/options.js';
import { checkEffectOptions } from '../../motion/effects/check-options.js';
import { arc, materialArc } from '../../motion/geometry/arc.js';
import { normalizeKeyword, normalizeValue, parseKeyword } from '../../support/attribute-values.js';
import { SegueError, tryOrReport } from '../../support/segue-error.js';
import { hasValue, readDuration } from '../internal/read-attributes.js';

/**
 * The options of `containerTransform()` that the tag has, each with the function that parses its
 * attribute. Selectors and colours keep their case, since ids and custom properties depend on it.
 */
const PARSERS = {
  from: normalizeValue,
  to: normalizeValue,
  duration: readDuration,
  easing: normalizeKeyword,
  path: parsePath,
  direction: normalizeKeyword,
  fadeMode: normalizeKeyword,
  fitMode: normalizeKeyword,
  thresholds: parseThresholds,
  scrimColor: normalizeValue,
  containerColor: normalizeValue,
  startContainerColor: normalizeValue,
  endContainerColor: normalizeValue,
  startShape: normalizeKeyword,
  endShape: normalizeKeyword,
  startElevation: parseElevation,
  endElevation: parseElevation,
  holdAtEnd: normalizeKeyword,
  debug: normalizeKeyword,
} satisfies Partial<Record<keyof ContainerTransformOptions, (text: string) => unknown>>;

type OptionName = keyof typeof PARSERS;

/** A tag with a property for each option. A value is either text or the option itself. */
export type OptionsTag = HTMLElement & Partial<Record<OptionName, unknown>>;

/** The options that are set on a tag. A bad one is logged and left out. */
export function readOptions(tag: OptionsTag): ContainerTransformOptions {
  const options: ContainerTransformOptions = {};
  for (const name of Object.keys(PARSERS) as OptionName[]) {
    const value = tag[name];
    if (!hasValue(value) || value === false) continue;
    tryOrReport(() => {
      const option = { [name]: typeof value === 'string' ? PARSERS[name](value) : value };
      checkContainerOptions(checkEffectOptions(option));
      Object.assign(options, option);
    });
  }
  return options;
}

/**
 * The element that the `from` option names. A selector is tried inside the tag first, and then in
 * the tag's document or shadow root. One that matches nothing is logged.
 */
export function findFromElement(
  tag: Element,
  from: ContainerTransformOptions['from'],
): Element | undefined {
  if (typeof from !== 'string') return from;
  if (CSS.supports(`selector(${from})`)) {
    const found = tag.querySelector(from) ?? (tag.getRootNode() as ParentNode).querySelector(from);
    if (found) return found;
  }
  const message = `<container-transform from="${from}"> names no element. Give a selector such as "img" or "#photo", or leave "from" out.`;
  console.error(new SegueError('no-element', message));
  return undefined;
}

function parsePath(text: string): ContainerTransformOptions['path'] {
  const keyword = parseKeyword('path', normalizeKeyword(text), ['linear', 'arc', 'material-arc']);
  if (keyword === 'linear') return undefined;
  return keyword === 'arc' ? arc() : materialArc();
}

/** Turns `fade: 0 .25; scale-mask: .1 1` into `{ fade: [0, 0.25], scaleMask: [0.1, 1] }`. */
function parseThresholds(text: string): Record<string, number[]> {
  // A comma may also separate two numbers, so it only starts a new threshold before a letter.
  const declarations = normalizeKeyword(text).split(/[;,]\s*(?=[a-z])/);
  return Object.fromEntries(
    declarations.map((declaration) => {
      const [name = '', ...range] = declaration.trim().split(/[\s:,]+/);
      return [name.replace(/-?mask$/, 'Mask'), range.map(Number)];
    }),
  );
}

/** Reads `6`, `6dp` or `6px`. */
function parseElevation(text: string): number {
  return Number(normalizeKeyword(text).replace(/\s*(dp|px)$/, ''));
}
