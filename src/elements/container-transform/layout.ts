import { normalizeValue } from '../../support/attribute-values.js';
import type { CustomStates } from '../internal/custom-states.js';
import { openElements } from './content.js';

/** The custom states that the tag's styles select. */
interface LayoutStates {
  /** The open content is displayed, either at rest or in motion. */
  shown: boolean;
  /** The open content is displayed and at rest, so the closed content is hidden. */
  covered: boolean;
  /** The open content is in the page's flow, rather than positioned over it. */
  'in-flow': boolean;
  /** The scrim is displayed. */
  dims: boolean;
  /** The whole tag is transparent, because a copy of it is moving in its place. */
  lifted: boolean;
}

type Tag = Element & { scrimColor: string | undefined };

/** Switches a `<container-transform>` between its layouts: closed, open and in motion. */
export class ContainerLayout {
  readonly #tag: Tag;
  readonly #states: CustomStates;

  constructor(tag: Tag, states: CustomStates) {
    this.#tag = tag;
    this.#states = states;
  }

  /** The box around `slot="open"`. It exists once the tag has rendered. */
  get openBox(): HTMLElement {
    return this.#part('open');
  }

  /** The element that dims the page. It exists once the tag has rendered. */
  get scrim(): HTMLElement {
    return this.#part('scrim');
  }

  /** Shows either the open or the closed content. With nothing to open, the tag stays closed. */
  rest(open: boolean): void {
    const panel = open ? openElements(this.#tag)[0] : undefined;
    this.#display(panel);
    this.#setState('covered', !!panel);
  }

  /** Displays the open content as well as the closed, so that one can turn into the other. */
  showBoth(): void {
    this.#setState('covered', false);
    this.#display(openElements(this.#tag)[0]);
  }

  /** Hides the tag's own surface and closed content until the next layout. */
  lift(): void {
    this.#setState('lifted', true);
  }

  /** Displays the open content, whose first element is `panel`, or hides it if there is none. */
  #display(panel: Element | undefined): void {
    this.#setState('shown', !!panel);
    this.#setState('lifted', false);
    const panelStyle = panel && getComputedStyle(panel);
    const isPositioned = panelStyle?.position === 'absolute' || panelStyle?.position === 'fixed';
    this.#setState('in-flow', !!panel && !isPositioned);
    this.#updateScrim(panelStyle);
  }

  /** The scrim takes the panel's `z-index`. It comes first in the DOM, so it lies just beneath. */
  #updateScrim(panelStyle: CSSStyleDeclaration | undefined): void {
    // A bad colour is ignored here. It is logged once, when the motion reads the tag's options.
    const color = normalizeValue(this.#tag.scrimColor ?? '');
    const isDisplayed = !!panelStyle && CSS.supports('color', color);
    this.#setState('dims', isDisplayed);
    const { style } = this.scrim;
    style.background = isDisplayed ? color : '';
    style.zIndex = panelStyle?.zIndex ?? '';
  }

  #setState(name: keyof LayoutStates, isOn: boolean): void {
    this.#states.toggle(name, isOn);
  }

  #part(id: string): HTMLElement {
    return this.#tag.shadowRoot?.getElementById(id) as HTMLElement;
  }
}
