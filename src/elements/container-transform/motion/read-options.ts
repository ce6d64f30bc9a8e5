import {
  checkContainerOptions,
  type ContainerTransformOptions,
} from '../../../motion/container-transform/options.js';
import { arc, materialArc } from '../../../motion/geometry/arc.js';
import { checkOptions } from '../../../motion/run/timing.js';
import {
  normalizeKeyword,
  normalizeValue,
  parseKeyword,
} from '../../../support/attribute-values.js';
import { tryOrReport } from '../../../support/segue-error.js';
import { hasValue, readDuration } from '../../internal/read-attributes.js';

/** The options of `containerTransform()` that the tag takes, as attributes or as properties. */
const OPTIONS = [
  'from',
  'to',
  'duration',
  'easing',
  'path',
  'direction',
  'fadeMode',
  'fitMode',
  'thresholds',
  'scrimColor',
  'containerColor',
  'startContainerColor',
  'endContainerColor',
  'startShape',
  'endShape',
  'startElevation',
  'endElevation',
  'holdAtEnd',
  'debug',
] as const;

type Name = (typeof OPTIONS)[number];

/** `fade: 0 .25; scale-mask: .1 1` as an object. */
function readThresholds(text: string): object {
  const parts = text.split(/[;,]\s*(?=[a-z])/).map((part) => {
    const [name = '', ...range] = part.trim().split(/[\s:,]+/);
    return [name.replace(/-?mask$/, 'Mask'), range.map(Number)] as const;
  });
  return Object.fromEntries(parts);
}

function fromText(name: Name, typed: string): unknown {
  const text = normalizeKeyword(typed);
  if (name === 'duration') return readDuration(text);
  if (name === 'thresholds') return readThresholds(text);
  if (name.endsWith('Elevation')) return Number(text.replace(/\s*(dp|px)$/, ''));
  if (name === 'path') {
    const path = parseKeyword('path', text, ['linear', 'arc', 'material-arc']);
    return path === 'linear' ? undefined : path === 'arc' ? arc() : materialArc();
  }
  // Selectors, and the custom properties in a colour, keep their case.
  return /^(from|to)$|Color$/.test(name) ? normalizeValue(typed) : text;
}

/** The options that are set on a tag. One that is at fault is logged and left out. */
export function readOptions(tag: Partial<Record<Name, unknown>>): ContainerTransformOptions {
  const options: ContainerTransformOptions = {};
  for (const name of OPTIONS) {
    const value = tag[name];
    if (!hasValue(value) || value === false) continue;
    tryOrReport(() => {
      const option = { [name]: typeof value === 'string' ? fromText(name, value) : value };
      checkContainerOptions(checkOptions(option));
      Object.assign(options, option);
    });
  }
  return options;
}
