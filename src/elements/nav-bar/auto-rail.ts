import type { ReactiveController, ReactiveElement } from 'lit';
import { composedContains } from '../../support/composed-tree.js';

/** From this width on, tabs go in a rail: Material's "medium" window. */
const WIDE = 600;

/** The bar leaves its parent's flow for the start edge, and the parent leaves room for it there. */
function roomFor(parent: Node): CSSStyleSheet {
  const room =
    '--_rail-inset: env(safe-area-inset-left, 0px); box-sizing: border-box;' +
    'padding-inline-start: calc(var(--nav-bar-rail-width, 80px) + var(--_rail-inset))';
  const rtlRoom = '--_rail-inset: env(safe-area-inset-right, 0px)';
  const holder = ':has(> nav-bar[rail=auto])';
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    parent instanceof ShadowRoot
      ? `:host { position: relative; ${room} } :host(:dir(rtl)) { ${rtlRoom} }`
      : `${holder} { ${room} } ${holder}:dir(rtl) { ${rtlRoom} }` +
          `:where(:not(body)${holder}) { position: relative }` +
          'body > nav-bar[rail=auto] { position: fixed }',
  );
  return sheet;
}

/** Turns a bar into a rail while the element that holds both it and its host is wide. */
export class AutoRail implements ReactiveController {
  isOn = false;
  readonly #bar: ReactiveElement;
  #host: Element | undefined;
  #resizes: ResizeObserver | undefined;
  #removeRoom: (() => void) | undefined;

  constructor(bar: ReactiveElement) {
    this.#bar = bar;
    bar.addController(this);
  }

  get #holder(): HTMLElement | undefined {
    const { parentElement, parentNode } = this.#bar;
    return parentElement ?? ((parentNode as ShadowRoot | null)?.host as HTMLElement | undefined);
  }

  /** Starts to follow the width around `host` or, with none, stops. */
  follow(host: Element | undefined): void {
    if (host === this.#host) return;
    this.#host = host;
    this.#resizes?.disconnect();
    const holder = this.#holder;
    this.#measure();
    if (!host || !holder) return;
    // Changing the layout inside the observer's own callback would be reported as a loop.
    this.#resizes = new ResizeObserver(() =>
      requestAnimationFrame(() => this.#measure() && this.#bar.requestUpdate()),
    );
    this.#resizes.observe(holder, { box: 'border-box' });
  }

  hostDisconnected(): void {
    this.follow(undefined);
  }

  /** Returns whether that changed anything. */
  #measure(): boolean {
    const [holder, host] = [this.#holder, this.#host];
    const isOn = !!holder && !!host && composedContains(holder, host) && holder.offsetWidth >= WIDE;
    if (isOn === this.isOn) return false;
    this.isOn = isOn;
    this.#removeRoom?.();
    if (!isOn) return true;

    const root = this.#bar.getRootNode() as Document | ShadowRoot;
    const sheet = roomFor(this.#bar.parentNode as Node);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    this.#removeRoom = () => {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    };
    return true;
  }
}
