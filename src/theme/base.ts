import { beforeUpgrade } from './before-upgrade.js';
import { rule } from './css-text.js';
import { ACCENTS, flavorAttribute, HAS_LINEAR, having } from './flavors.js';
import { emphasized } from './motion-tokens.js';
import { CAN_DERIVE, DEFAULT_ACCENT, derivedRoles } from './roles.js';
import { staticRoles } from './static-roles.js';
import * as tokens from './tokens.js';

const LIGHT = "[data-theme='light' i]";
const DARK = "[data-theme='dark' i]";

const property = (name: string, syntax: string, initial: string) =>
  rule(`@property ${name}`, { syntax: `'${syntax}'`, inherits: 'true', 'initial-value': initial });

/** The text of the base theme, with its defaults on the elements that `root` selects. */
export function baseTheme(root: string): string {
  const tinted = [...Object.keys(ACCENTS), 'high-contrast'].map(flavorAttribute);
  const primary = 'var(--md-sys-color-primary)';

  const layer = rule(
    '@layer segue.base',
    rule(
      root,
      { 'color-scheme': 'light dark' },
      tokens.typeTokens(),
      tokens.shapeTokens(4, 8, 12, 16, 28, 9999),
      tokens.elevationTokens(),
      tokens.durationTokens(),
      tokens.easingTokens(),
    ),
    rule(HAS_LINEAR, rule(root, { '--md-sys-motion-easing-emphasized': emphasized() })),
    rule('@media (prefers-contrast: more)', rule(root, { '--segue-contrast': '1' })),
    rule(having(LIGHT), { 'color-scheme': 'light' }),
    rule(having(DARK), { 'color-scheme': 'dark' }),

    rule(
      `@supports ${CAN_DERIVE}`,
      rule(`${root}, ${having('[data-accent]', ...tinted)}`, derivedRoles(), {
        'accent-color': primary,
      }),
    ),
    rule(
      `@supports not ${CAN_DERIVE}`,
      rule(`${root}, ${having(LIGHT)}`, staticRoles('light')),
      rule('@media (prefers-color-scheme: dark)', rule(`:root:not(${LIGHT})`, staticRoles('dark'))),
      rule(having(DARK), staticRoles('dark')),
    ),

    rule(`${root}, ${having('[data-flavor]')}`, tokens.fontTokens()),
    rule(
      `${root}, palette-scope, ${having('[data-accent]', '[data-flavor]')}`,
      tokens.rippleTokens(),
    ),

    rule('body', {
      'background-color': 'var(--md-sys-color-surface)',
      color: 'var(--md-sys-color-on-surface)',
      'font-family': 'var(--md-ref-typeface-plain)',
    }),
    rule('body, input, textarea, progress', { 'accent-color': primary, 'caret-color': primary }),
    rule(':any-link', { color: primary }),
    rule('img[data-logo]', { content: 'var(--segue-logo)' }),
    beforeUpgrade(),
  );

  return [
    // With a type, a mistyped accent gives way to the inherited one instead of voiding every role,
    // and a logo's URL is relative to the sheet that declares it.
    property('--segue-accent', '<color>', DEFAULT_ACCENT),
    property('--segue-logo', '<url> | normal', 'normal'),
    layer,
  ].join('\n\n');
}
