import { css, unsafeCSS } from 'lit';
import { rule, type Declarations } from '../../theme/css-text.js';
import { ACCENT, CAN_DERIVE_ROLES, derivedRoles } from '../../theme/derived-roles.js';
import { NAMED_SWATCHES } from '../../theme/named-swatches.js';
import { DEFAULT_ACCENT } from '../../theme/roles.js';

/** Above this OKLCH lightness, a swatch takes black text instead of white. */
const MAX_LIGHTNESS_FOR_WHITE_TEXT = 0.6;

let isAccentRegistered = false;

/** Registers `--segue-accent` as base.css does, so that it is a colour on a page with no theme too. */
export function registerAccentProperty(): void {
  if (isAccentRegistered) return;
  isAccentRegistered = true;
  try {
    CSS.registerProperty({
      name: '--segue-accent',
      syntax: '<color>',
      inherits: true,
      initialValue: DEFAULT_ACCENT,
    });
  } catch {
    // Another copy of the package has done it, or this browser cannot. The roles have a default.
  }
}

/** What the variables hold without a palette: shades of the accent, or greys in older browsers. */
function fallbackRules(): string {
  const fixed: Declarations = {};
  const derived: Declarations = {};
  for (const { name, lightness, maxChroma } of NAMED_SWATCHES) {
    fixed[`--palette-${name}`] = greyOf(lightness);
    fixed[`--palette-on-${name}`] = lightness > MAX_LIGHTNESS_FOR_WHITE_TEXT ? '#000' : '#fff';
    derived[`--palette-${name}`] = `oklch(from ${ACCENT} ${lightness} min(c, ${maxChroma}) h / 1)`;
  }
  return (
    rule(':host', fixed) +
    rule(`@supports ${CAN_DERIVE_ROLES}`, rule(':host', derived, derivedRoles()))
  );
}

/** The grey of an OKLCH lightness. In the range of the swatches, HSL's is close to linear in it. */
function greyOf(lightness: number): string {
  return `hsl(0 0% ${Math.round(lightness * 116 - 19)}%)`;
}

const hostStyles = css`
  :host {
    display: block;
    accent-color: var(--md-sys-color-primary, auto);
  }

  :host([hidden]) {
    display: none;
  }

  /* This probe's transition tells the scope of every change to the colour, whatever caused it. */
  .theme-color {
    position: absolute;
    visibility: hidden;
    color: var(--palette-scope-theme-color, var(--md-sys-color-primary-container));
    transition: color 500ms step-start;
    forced-color-adjust: none;
  }
`;

export const styles = [unsafeCSS(fallbackRules()), hostStyles];
