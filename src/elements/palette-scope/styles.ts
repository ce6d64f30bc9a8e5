import { css, unsafeCSS } from 'lit';
import { rule, type Declarations } from '../../theme/css-text.js';
import { SWATCH_LOOKS } from '../../theme/named-swatches.js';
import { CAN_DERIVE, DEFAULT_ACCENT, derivedRoles } from '../../theme/roles.js';

/** What the variables hold without a palette: shades of the accent, or greys in older browsers. */
function fallbacks(): string {
  const plain: Declarations = {};
  const derived: Declarations = {};
  for (const { name, lightness, most } of SWATCH_LOOKS) {
    plain[`--palette-${name}`] = `hsl(0 0% ${Math.round(lightness * 116 - 19)}%)`;
    plain[`--palette-on-${name}`] = lightness > 0.6 ? '#000' : '#fff';
    derived[`--palette-${name}`] =
      `oklch(from var(--segue-accent, ${DEFAULT_ACCENT}) ${lightness} min(c, ${most}) h / 1)`;
  }
  return (
    rule(':host', plain) + rule(`@supports ${CAN_DERIVE}`, rule(':host', derived, derivedRoles()))
  );
}

const own = css`
  :host {
    display: block;
    accent-color: var(--md-sys-color-primary, auto);
  }

  :host([hidden]) {
    display: none;
  }

  /* Its transition tells the scope of every change to the colour, whatever caused it. */
  .theme-color {
    position: absolute;
    visibility: hidden;
    color: var(--palette-scope-theme-color, var(--md-sys-color-primary-container));
    transition: color 500ms step-start;
    forced-color-adjust: none;
  }
`;

export const styles = [unsafeCSS(fallbacks()), own];
