import type { Declarations } from '../../theme/css-text.js';
import { derivedRoles } from '../../theme/derived-roles.js';
import type { ResolvedColor, ResolvedRoles } from './blend-roles.js';

/** How much red, green and blue light each add to a colour's luminance. */
const LUMINANCE_WEIGHTS = [0.2126, 0.7152, 0.0722];

/**
 * For each of `candidates`, the colours that the roles would have in `root` with those declarations.
 * A role that is no colour is left out. All the candidates together cost one style calculation.
 */
export function resolveRoles(root: ShadowRoot, candidates: Declarations[]): ResolvedRoles[] {
  // A page that has no theme has no roles. Those of the default accent are close to what it shows.
  const defaults = Object.entries(derivedRoles());
  const boxes = candidates.map((declarations) => {
    const box = createProbe({ display: 'none', 'forced-color-adjust': 'none', ...declarations });
    for (const [name, fallback] of defaults) {
      // Mixing converts a colour of any syntax to linear light.
      const color = `color-mix(in srgb-linear, var(${name}, ${fallback}) 100%, black)`;
      box.append(createProbe({ 'background-color': color, 'forced-color-adjust': 'none' }));
    }
    return box;
  });

  root.prepend(...boxes);
  const results = boxes.map(({ children }) =>
    Object.fromEntries(defaults.map(([name], index) => [name, readColor(children[index]!)])),
  );
  for (const box of boxes) box.remove();
  return results;
}

/** Declarations that give the roles these very colours. */
export function declareRoles(roles: ResolvedRoles): Declarations {
  return Object.fromEntries(
    Object.entries(roles).flatMap(([name, color]) => (color ? [[name, color.css]] : [])),
  );
}

/** An element that is there only for its computed style. */
export function createProbe(declarations: Declarations): HTMLElement {
  const probe = document.createElement('span');
  for (const [name, value] of Object.entries(declarations)) probe.style.setProperty(name, value);
  return probe;
}

function readColor(probe: Element): ResolvedColor | undefined {
  const css = getComputedStyle(probe).backgroundColor;
  const channels = /^color\(srgb-linear (.+)\)$/.exec(css)?.[1]?.split(' ');
  if (!channels) return undefined;
  const shares = LUMINANCE_WEIGHTS.map((weight, index) => weight * (Number(channels[index]) || 0));
  return { css, luminance: shares.reduce((sum, share) => sum + share) };
}
