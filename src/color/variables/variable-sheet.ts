import { parseTime } from '../../support/attribute-values.js';
import { rule, type Declarations } from '../../theme/css-text.js';
import { DEFAULT_ACCENT } from '../../theme/roles.js';

const PROGRESS = '--_segue-tint';
const DURATION = 400;
const EASING = 'cubic-bezier(0.2, 0, 0, 1)';
/** Each interrupted ease nests one mix in another. Past this length the colour jumps instead. */
const LONGEST_MIX = 2000;

let isRegistered = false;

/** The accent is registered as base.css does it, so that it holds a colour on a bare page too. */
function registerProperties(): void {
  isRegistered = true;
  for (const definition of [
    { name: PROGRESS, syntax: '<number>', inherits: false, initialValue: '1' },
    { name: '--segue-accent', syntax: '<color>', inherits: true, initialValue: DEFAULT_ACCENT },
  ]) {
    try {
      CSS.registerProperty(definition);
    } catch {
      // Another copy did it, or this browser cannot, and then changes colour in one step.
    }
  }
}

/**
 * Sets variables on a host from a sheet of its own. The host's `style` attribute stays the page's,
 * and what the page declares there or in a rule is the fallback.
 */
export class Tint {
  readonly #host: HTMLElement;
  readonly #sheet = new CSSStyleSheet();
  #colors: Declarations = {};
  #easing?: Animation;
  #mixed: string[] = [];

  constructor(host: HTMLElement) {
    if (!isRegistered) registerProperties();
    this.#host = host;
    const root = host.shadowRoot!;
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
  }

  set(colors: Declarations): void {
    this.#easing?.cancel();
    this.#easing = undefined;
    this.#mixed = [];
    this.#write((this.#colors = colors));
  }

  /** Animates one number, by which CSS mixes each variable from its present value to its new one. */
  easeTo(colors: Declarations): void {
    const style = getComputedStyle(this.#host);
    const names = Object.keys({ ...this.#colors, ...colors }).concat(this.#mixed);
    const read = () => names.map((name) => style.getPropertyValue(name) || DEFAULT_ACCENT);
    const from = read();
    this.set(colors);
    const to = read();

    const mixes: Declarations = {};
    names.forEach((name, index) => {
      if (from[index] === to[index] || from[index]!.length > LONGEST_MIX) return;
      mixes[name] =
        `color-mix(in oklab, ${from[index]}, ${to[index]} calc(var(${PROGRESS}, 1) * 100%))`;
    });
    const duration =
      parseTime(style.getPropertyValue('--md-sys-motion-duration-medium4')) ?? DURATION;
    const canMix = CSS.supports('color', 'color-mix(in oklab, red, red)');
    if (!Object.keys(mixes).length || !duration || !canMix) return;

    this.#mixed = Object.keys(mixes);
    this.#write({ ...colors, ...mixes });
    const easing = this.#host.animate({ [PROGRESS]: ['0', '1'] }, { duration, easing: EASING });
    const end = () => this.#easing === easing && this.set(colors);
    easing.onfinish = easing.oncancel = end;
    this.#easing = easing;
  }

  #write(colors: Declarations): void {
    const forced = Object.entries(colors).map(([name, value]) => `${name}:${value}!important;`);
    this.#sheet.replaceSync(rule(':host', forced.join('')));
  }
}
