import { colorChangeTiming } from '../../theme/color-timing.js';
import { importantRule, type Declarations } from '../../theme/css-text.js';
import { DEFAULT_ACCENT } from '../../theme/roles.js';
import { mixProgress } from './mix-progress.js';

/** Each interruption nests one mix in another. A colour whose text is longer than this jumps. */
const MAX_MIX_LENGTH = 2000;

/**
 * Sets colour variables on a shadow host, from a style sheet in its shadow root. The host's `style`
 * attribute stays the page's, and what the page declares there or in a rule is the fallback.
 */
export class VariableSheet {
  readonly #host: Element;
  readonly #sheet = new CSSStyleSheet();
  readonly #progress = mixProgress('--_segue-tint');
  #variables: Declarations = {};
  #animation?: Animation;
  /** The variables that the animation is changing. Some may be on their way back to the fallback. */
  #mixes: Declarations = {};

  constructor(root: ShadowRoot) {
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
      mixes[name] =
        `color-mix(in oklab, ${oldValue}, ${newValue} calc(${this.#progress.value} * 100%))`;
    }
    const timing = colorChangeTiming(style);
    if (timing.duration && Object.keys(mixes).length > 0) this.#animate(mixes, timing);
  }

  #animate(mixes: Declarations, timing: EffectTiming): void {
    this.#mixes = mixes;
    this.#write({ ...this.#variables, ...mixes });

    const animation = this.#host.animate({ [this.#progress.property]: ['0', '1'] }, timing);
    const handleEnd = () => {
      if (this.#animation === animation) this.set(this.#variables);
    };
    animation.onfinish = handleEnd;
    animation.oncancel = handleEnd;
    this.#animation = animation;
  }

  #write(variables: Declarations): void {
    this.#sheet.replaceSync(
      importantRule(':host', { ...this.#progress.declarations, ...variables }),
    );
  }
}

function isInViewport(element: Element): boolean {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
}
