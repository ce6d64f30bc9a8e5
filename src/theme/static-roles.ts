import { fromOklch, toOklch } from '../support/oklch.js';
import { fromHex, toHex } from '../support/rgb.js';
import type { Declarations } from './css-text.js';
import {
  BRIGHTEST_HUE,
  chromaAt,
  DEFAULT_ACCENT,
  isEvenedOut,
  lightnessOf,
  normalTone,
  roles,
} from './roles.js';

/** What `derivedRoles` gives for the default accent, worked out for browsers that cannot. */
export function staticRoles(scheme: 'light' | 'dark'): Declarations {
  const declarations: Declarations = {};
  for (const [name, role] of Object.entries(roles())) {
    const { family } = role;
    const tone = normalTone(role[scheme]);
    const [, ownChroma, ownHue] = toOklch(fromHex(family.origin ?? DEFAULT_ACCENT));
    const chroma = tone && Math.min(ownChroma * family.share, chromaAt(family, tone));
    const hue = ownHue + ((family.turn ?? 0) * Math.PI) / 180;
    const distance = Math.abs((((hue * 180) / Math.PI + 360) % 360) - BRIGHTEST_HUE);
    const gain = isEvenedOut(family, tone) ? (chroma * (distance - 100)) / 400 : 0;
    const lightness = lightnessOf(tone) + gain;
    declarations[`--md-sys-color-${name}`] = toHex(fromOklch([lightness, chroma, hue]));
  }
  return declarations;
}
