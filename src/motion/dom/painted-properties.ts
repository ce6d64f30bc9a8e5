/** Patterns for the start of the name of each CSS property that affects how a box looks. */
const PAINTED_PREFIXES = [
  // Size and position
  'display',
  'position',
  'float',
  'top|right|bottom|left',
  '(min-|max-)?(width|height)',
  '(margin|padding)-(top|right|bottom|left)',
  'box-sizing',
  'overflow-(x|y)',
  'z-index',

  // Flex and grid layout
  'flex-',
  'grid-',
  'align-',
  'justify-',
  '(column|row)-gap',
  'order',

  // Surfaces
  'background-',
  'border-(top|right|bottom|left|image|collapse)',
  'box-shadow',
  'clip-',
  'mask-',
  'object-',
  'filter',
  'opacity',
  'visibility',

  // Transforms
  'transform',
  'translate',
  'rotate',
  'scale',

  // Text
  'color$',
  'direction',
  'font-',
  'letter-',
  'line-',
  'list-',
  'overflow-wrap',
  'text-',
  'vertical-',
  'white-',
  'word-',
  'writing-',
  '-webkit-(box-orient|line-clamp|text-fill|text-stroke)',

  // SVG
  'fill',
  'stop-',
  'stroke',
];

const PAINTED_PROPERTY = new RegExp(`^(${PAINTED_PREFIXES.join('|')})`);

/**
 * The names of the properties that a copy of an element needs in order to look the same. They are
 * picked from a computed style, so they are the longhands that this browser supports.
 */
export function paintedPropertiesOf(style: CSSStyleDeclaration): string[] {
  return [...style].filter((name) => PAINTED_PROPERTY.test(name));
}
