import { fromOklch, toOklch } from '../oklch.js';
import { fromHex, toHex } from '../rgb.js';
import type { Declarations } from './css-text.js';
import { chromaAt, DEFAULT_ACCENT, hueCorrection, lightnessOf } from './roles.js';
import { normalTone, roles } from './roles.js';

/** What `derivedRoles` gives for the default accent, worked out for browsers that cannot. */
export function staticRoles(scheme: 'light' | 'dark'): Declarations {
  const declarations: Declarations = {};
  for (const [name, role] of Object.entries(roles())) {
    const { family } = role;
    const tone = normalTone(role[scheme]);
    const [, ownChroma, ownHue] = toOklch(fromHex(family.origin ?? DEFAULT_ACCENT));
    const chroma = tone && Math.min(ownChroma * family.share, chromaAt(family, tone));
    const hue = ownHue + ((family.turn ?? 0) * Math.PI) / 180;
    const lightness = lightnessOf(tone) + hueCorrection(family, tone) * chroma * Math.cos(hue);
    declarations[`--md-sys-color-${name}`] = toHex(fromOklch([lightness, chroma, hue]));
  }
  return declarations;
}
