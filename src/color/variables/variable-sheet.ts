import { colorChangeTiming } from '../../theme/color-timing.js';
import { importantRule, type Declarations } from '../../theme/css-text.js';
import { DEFAULT_ACCENT } from '../../theme/roles.js';

/** The animated number, from 0 to 1, by which CSS mixes each old colour into the new one. */
const PROGRESS_PROPERTY = '--_segue-tint';
/** Each interruption nests one mix in another. A colour whose text is longer than this jumps. */
const MAX_MIX_LENGTH = 2000;

let isProgressRegistered = false;

/**
 * Sets colour variables on a shadow host, from a style sheet in its shadow root. The host's `style`
 * attribute stays the page's, and what the page declares there or in a rule is the fallback.
 */
export class VariableSheet {
  readonly #host: Element;
  readonly #sheet = new CSSStyleSheet();
  #variables: Declarations = {};
  #animation?: Animation;
  /** The variables that the animation is changing. Some may be on their way back to the fallback. */
  #mixes: Declarations = {};

  constructor(root: ShadowRoot) {
    registerProgressProperty();
    this.#host = root.host;
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
  }

  /** The animation that is easing the variables, if there is one. */
  get easing(): Animation | undefined {
    return this.#animation;
  }

  /** Calls `read` while the variables have the values that they are easing to. */
  readSettled<T>(read: () => T): T {
    this.#write(this.#variables);
    const result = read();
    this.#write({ ...this.#variables, ...this.#mixes });
    return result;
  }

  /** Replaces the variables at once. */
  set(variables: Declarations): void {
    this.#animation?.cancel();
    this.#animation = undefined;
    this.#mixes = {};
    this.#variables = variables;
    this.#write(variables);
  }

  /** Replaces the variables, easing each from the colour that it has now if the host is in view. */
  easeTo(variables: Declarations): void {
    if (!isInViewport(this.#host) || !CSS.supports('color', 'color-mix(in oklab, red, red)')) {
      this.set(variables);
      return;
    }

    // The computed style is live. Reading it before and after also finds the page's fallbacks.
    const style = getComputedStyle(this.#host);
    const valueOf = (name: string) => style.getPropertyValue(name) || DEFAULT_ACCENT;
    const names = Object.keys({ ...this.#variables, ...variables, ...this.#mixes });
    const oldValues = new Map(names.map((name) => [name, valueOf(name)]));
    this.set(variables);

    const mixes: Declarations = {};
    for (const [name, oldValue] of oldValues) {
      const newValue = valueOf(name);
      if (oldValue === newValue || oldValue.length > MAX_MIX_LENGTH) continue;
      mixes[name] = mixByProgress(oldValue, newValue);
    }
    const timing = colorChangeTiming(style);
    if (timing.duration && Object.keys(mixes).length > 0) this.#animate(mixes, timing);
  }

  #animate(mixes: Declarations, timing: EffectTiming): void {
    this.#mixes = mixes;
    this.#write({ ...this.#variables, ...mixes });

    const animation = this.#host.animate({ [PROGRESS_PROPERTY]: ['0', '1'] }, timing);
    const handleEnd = () => {
      if (this.#animation === animation) this.set(this.#variables);
    };
    animation.onfinish = handleEnd;
    animation.oncancel = handleEnd;
    this.#animation = animation;
  }

  #write(variables: Declarations): void {
    this.#sheet.replaceSync(importantRule(':host', variables));
  }
}

/** A custom property can be interpolated only if it has a type. */
function registerProgressProperty(): void {
  if (isProgressRegistered) return;
  isProgressRegistered = true;
  try {
    CSS.registerProperty({
      name: PROGRESS_PROPERTY,
      syntax: '<number>',
      inherits: false,
      initialValue: '1',
    });
  } catch {
    // Another copy of the package has done it. Or this browser cannot, and changes colour in a step.
  }
}

function mixByProgress(from: string, to: string): string {
  return `color-mix(in oklab, ${from}, ${to} calc(var(${PROGRESS_PROPERTY}, 1) * 100%))`;
}

function isInViewport(element: Element): boolean {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
}
