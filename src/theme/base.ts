import { beforeUpgradeRules } from './before-upgrade/index.js';
import { joinRules, rule } from './css-text.js';
import { CAN_DERIVE_ROLES, derivedRoles } from './derived-roles.js';
import { colorFlavorNames } from './flavors.js';
import { rippleTokens } from './material-web.js';
import {
  cubicEasingTokens,
  durationTokens,
  emphasizedEasingToken,
  IF_LINEAR_EASING,
} from './motion-tokens.js';
import { DEFAULT_ACCENT } from './roles.js';
import { elementsWith, flavorSelector } from './selectors.js';
import { staticRoles } from './static-roles.js';
import {
  elevationTokens,
  fontTokens,
  shapeTokens,
  typeTokens,
  type CornerScale,
} from './tokens.js';

const LIGHT = "[data-theme='light' i]";
const DARK = "[data-theme='dark' i]";
const PRIMARY_COLOR = 'var(--md-sys-color-primary)';

const DEFAULT_CORNERS: CornerScale = {
  'extra-small': 4,
  small: 8,
  medium: 12,
  large: 16,
  'extra-large': 28,
  full: 9999,
};

/**
 * The text of the base theme.
 *
 * @param root Selects the elements that get its defaults.
 * @param moreRules Are added at the end of its layer.
 */
export function baseTheme(root: string, moreRules: string[] = []): string {
  return joinRules([
    // With this type, a mistyped accent gives way to the inherited one instead of voiding every role.
    propertyRule('--segue-accent', '<color>', DEFAULT_ACCENT),
    // With this type, a logo's URL is relative to the sheet that declares it.
    propertyRule('--segue-logo', '<url> | normal', 'normal'),
    rule(
      '@layer segue.base',
      ...defaultTokenRules(root),
      ...colorRules(root),
      ...dependentTokenRules(root),
      ...nativeElementRules(),
      ...beforeUpgradeRules(),
      ...moreRules,
    ),
  ]);
}

function propertyRule(name: string, syntax: string, initialValue: string): string {
  return rule(`@property ${name}`, {
    syntax: `'${syntax}'`,
    inherits: 'true',
    'initial-value': initialValue,
  });
}

function defaultTokenRules(root: string): string[] {
  return [
    rule(
      root,
      { 'color-scheme': 'light dark' },
      typeTokens(),
      shapeTokens(DEFAULT_CORNERS),
      elevationTokens(),
      durationTokens(),
      cubicEasingTokens(),
    ),
    rule(IF_LINEAR_EASING, rule(root, emphasizedEasingToken())),
  ];
}

function colorRules(root: string): string[] {
  const recolored = elementsWith('[data-accent]', ...colorFlavorNames().map(flavorSelector));
  return [
    rule('@media (prefers-contrast: more)', rule(root, { '--segue-contrast': '1' })),
    rule(elementsWith(LIGHT), { 'color-scheme': 'light' }),
    rule(elementsWith(DARK), { 'color-scheme': 'dark' }),
    rule(
      `@supports ${CAN_DERIVE_ROLES}`,
      rule(`${root}, ${recolored}`, derivedRoles(), { 'accent-color': PRIMARY_COLOR }),
    ),
    rule(
      `@supports not ${CAN_DERIVE_ROLES}`,
      rule(`${root}, ${elementsWith(LIGHT)}`, staticRoles('light')),
      rule('@media (prefers-color-scheme: dark)', rule(`:root:not(${LIGHT})`, staticRoles('dark'))),
      rule(elementsWith(DARK), staticRoles('dark')),
    ),
  ];
}

/** Tokens that read other variables are declared again wherever those variables may change. */
function dependentTokenRules(root: string): string[] {
  return [
    rule(`${root}, ${elementsWith('[data-flavor]')}`, fontTokens()),
    rule(
      `${root}, palette-scope, ${elementsWith('[data-accent]', '[data-flavor]')}`,
      rippleTokens(),
    ),
  ];
}

function nativeElementRules(): string[] {
  return [
    rule('body', {
      'background-color': 'var(--md-sys-color-surface)',
      color: 'var(--md-sys-color-on-surface)',
      'font-family': 'var(--md-ref-typeface-plain)',
    }),
    rule('body, input, textarea, progress', {
      'accent-color': PRIMARY_COLOR,
      'caret-color': PRIMARY_COLOR,
    }),
    rule(':any-link', { color: PRIMARY_COLOR }),
    rule('img[data-logo]', { content: 'var(--segue-logo)' }),
  ];
}
