/*
 * The CSS properties that affect how an element looks. Reading them is most of what a copy costs, so
 * they are in groups, and a group is read only if it can have an effect.
 */

import { CORNER_NAMES } from '../surface.js';

/** CSS values by the name of their property. */
export type Declarations = Record<string, string>;

export interface PropertyGroup {
  /** Patterns for the start of each name. They pick the longhands that this browser supports. */
  prefixes: string[];
  /** Default: always. */
  appliesTo?(style: CSSStyleDeclaration): boolean;
}

export const TEXT: PropertyGroup[] = [
  {
    prefixes: [
      'color$|color-scheme',
      'direction|unicode-bidi|writing-mode',
      'font-',
      '(letter|word)-spacing',
      'line-(height|break)|word-break|overflow-wrap|(-webkit-)?hyphens',
      'text-(align|indent|orientation|overflow|rendering|shadow|transform|underline|wrap)',
      'text-(decoration-line|emphasis|box)',
      'white-space|tab-size',
      '-webkit-(font-smoothing|text-fill|text-security|text-stroke)',
    ],
  },
  { prefixes: ['text-decoration-'], appliesTo: (style) => style.textDecorationLine !== 'none' },
];

/** What applies to a box and to an SVG shape alike. */
const EFFECTS: PropertyGroup[] = [
  { prefixes: ['display', 'opacity', 'filter', 'mix-blend-mode', 'isolation', 'clip-path'] },
  { prefixes: ['(-webkit-)?mask-'], appliesTo: hasMask },
  { prefixes: ['transform', 'translate', 'rotate', 'scale', 'backface'], appliesTo: isTransformed },
];

/** A box, without its size. */
export const BOX: PropertyGroup[] = [
  ...TEXT,
  ...EFFECTS,
  {
    prefixes: [
      'position$|float|clear|z-index|zoom',
      '(margin|padding)-(top|right|bottom|left)',
      'overflow-(x|y)',
      'contain$|container-type|perspective|transform-style',
      '(align|justify)-|order|vertical-align|baseline-|alignment-|break-|column-(count|width|span)',
      'grid-(row|column)-(start|end)',
      'background-(color|clip)|(-webkit-)?backdrop-filter|box-shadow',
      'border-(top|right|bottom|left)-style|border-(top|bottom)-(left|right)-radius',
      'border-image-source|outline-style|(-webkit-)?box-decoration-break|corner-',
      'counter-|quotes|-webkit-line-clamp|shape-(outside|margin)',
    ],
  },
  { prefixes: ['top|right|bottom|left|clip$'], appliesTo: (style) => style.position !== 'static' },
  { prefixes: ['background-'], appliesTo: (style) => style.backgroundImage !== 'none' },
  { prefixes: ['outline-'], appliesTo: (style) => style.outlineStyle !== 'none' },
  { prefixes: ['scrollbar-'], appliesTo: (style) => style.overflowY !== 'visible' },
  { prefixes: ['list-style-'], appliesTo: (style) => style.display.includes('list-item') },
  {
    prefixes: ['border-(top|right|bottom|left)-(width|color)', 'border-image-'],
    appliesTo: (style) => style.borderStyle !== 'none',
  },
  {
    prefixes: [
      'flex-(direction|wrap)',
      'grid-',
      '(column|row)-gap',
      '-webkit-box-(orient|align|pack)',
    ],
    appliesTo: (style) => /flex|grid|box/.test(style.display),
  },
  {
    prefixes: ['column-'],
    appliesTo: (style) => style.columnCount !== 'auto' || style.columnWidth !== 'auto',
  },
  {
    prefixes: ['border-(collapse|spacing)|-webkit-border-.*-spacing', 'table-|caption-|empty-'],
    appliesTo: (style) => style.display.includes('table'),
  },
];

/** What only an image, a form control or the like has. */
export const REPLACED: PropertyGroup[] = [
  { prefixes: ['object-', 'image-rendering', 'appearance', 'accent-color', 'resize'] },
];

/** How a pseudo-element is sized. An element is given the size that it was measured to have. */
export const SIZING: PropertyGroup[] = [
  { prefixes: ['(min-|max-)?(width|height)', 'box-sizing', 'flex-', 'aspect-ratio'] },
];

export const SHAPE: PropertyGroup[] = [
  ...TEXT,
  ...EFFECTS,
  {
    prefixes: [
      'fill|stroke|marker-|paint-order|vector-effect|shape-rendering|clip-rule',
      'stop-|flood-|text-anchor|dominant-baseline|baseline-|alignment-',
    ],
  },
];

/** The attributes of a basic shape that CSS can set too. */
export const GEOMETRY: PropertyGroup[] = [{ prefixes: ['(c?x|c?y|r|rx|ry|d|width|height)$'] }];

export const MATH: PropertyGroup[] = [{ prefixes: ['math-'] }];

/**
 * These are read as the colour of the text when they are `currentColor`, but do not act as that
 * colour. The fill would override a marker's colour, and an inset border would be darker.
 */
const TEXT_COLORED_PROPERTIES = [
  '-webkit-text-fill-color',
  'border-top-color',
  'border-right-color',
  'border-bottom-color',
  'border-left-color',
];

/** WebKit draws no corner for what it computes from `calc(infinity * 1px)`, the radius of a pill. */
const ENDLESS_LENGTH = /e\+|inf|^\d{7}/;

const namesByGroup = /* @__PURE__ */ new Map<PropertyGroup, string[]>();

/** Reads the values of the groups that apply to a computed style. */
export function readDeclarations(
  style: CSSStyleDeclaration,
  groups: PropertyGroup[],
): Declarations {
  const declarations: Declarations = {};
  for (const group of groups) {
    if (group.appliesTo?.(style) === false) continue;
    for (const name of namesIn(group)) declarations[name] ??= style.getPropertyValue(name);
  }
  for (const name of TEXT_COLORED_PROPERTIES) {
    if (declarations[name] === declarations.color) declarations[name] &&= 'currentColor';
  }
  for (const corner of CORNER_NAMES) {
    const name = `border-${corner}-radius`;
    if (ENDLESS_LENGTH.test(declarations[name] ?? '')) declarations[name] = '99999px';
  }
  // WebKit computes `none` for a shape with a `transform` attribute, which that value would undo.
  if (declarations.transform === 'none') delete declarations.transform;
  return declarations;
}

export function toCssText(declarations: Declarations): string {
  return Object.entries(declarations)
    .map(([name, value]) => `${name}: ${value};`)
    .join('');
}

export function isTransformed({
  transform,
  translate,
  rotate,
  scale,
}: CSSStyleDeclaration): boolean {
  return [transform, translate, rotate, scale].some((value) => value !== 'none');
}

function hasMask(style: CSSStyleDeclaration): boolean {
  // Chrome before 120 has only the prefixed property.
  return (style.maskImage ?? style.getPropertyValue('-webkit-mask-image')) !== 'none';
}

function namesIn(group: PropertyGroup): string[] {
  let names = namesByGroup.get(group);
  if (!names) {
    const pattern = new RegExp(`^(${group.prefixes.join('|')})`);
    names = [...getComputedStyle(document.documentElement)].filter((name) => pattern.test(name));
    namesByGroup.set(group, names);
  }
  return names;
}
