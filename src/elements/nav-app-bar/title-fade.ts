import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { BarContent } from './bar-content.js';

interface Title {
  text: string;
  /** Whether a button comes before the title. */
  isIndented: boolean;
}

interface OutgoingTitle extends Title {
  /** The opacity from which it fades out. */
  opacity: number;
}

const titleOf = ({ title, hasUp, startAction }: BarContent): Title => ({
  text: title,
  isIndented: hasUp || !!startAction,
});

/** Renders the app bar's title. When the screen changes, the old one fades out and the new one in. */
export class TitleFade {
  readonly #bar: LitElement;
  #outgoing: OutgoingTitle | undefined;

  constructor(bar: LitElement) {
    this.#bar = bar;
  }

  /** Starts a fade with the next render, unless both titles look the same. */
  start(from: BarContent, to: BarContent): void {
    const before = titleOf(from);
    const after = titleOf(to);
    if (before.text === after.text && before.isIndented === after.isIndented) return;
    this.#outgoing = this.#visibleTitle(before);
  }

  /** Makes the next render show its title at once. */
  cancel(): void {
    this.#outgoing = undefined;
  }

  render(content: BarContent): unknown {
    const { text, isIndented } = titleOf(content);
    const outgoing = this.#outgoing;
    // The key gives each fade new elements, which restarts their CSS animations.
    return keyed(
      outgoing,
      html`${outgoing ? renderOutgoing(outgoing) : nothing}
        <h1
          part="title"
          class="title ${outgoing ? 'incoming' : ''} ${isIndented ? 'indented' : ''}"
          ?hidden=${!text}
        >
          ${text}
        </h1>`,
    );
  }

  /**
   * The title that can be seen right now. If an earlier fade is interrupted, that is a faint title,
   * and may still be the one from before `current`. Fading out from there avoids a flash.
   */
  #visibleTitle(current: Title): OutgoingTitle {
    if (!this.#outgoing) return { ...current, opacity: 1 };
    const opacity = this.#opacityOf('.outgoing');
    if (opacity > 0) return { ...this.#outgoing, opacity };
    return { ...current, opacity: this.#opacityOf('.incoming') };
  }

  #opacityOf(selector: string): number {
    const element = this.#bar.renderRoot.querySelector(selector);
    return element ? Number(getComputedStyle(element).opacity) : 0;
  }
}

/**
 * CSS draws the text, so that it cannot be found or selected. The style is set as a property,
 * because a strict Content Security Policy refuses the attribute.
 */
function renderOutgoing({ text, isIndented, opacity }: OutgoingTitle): TemplateResult {
  return html`<span
    class="title outgoing ${isIndented ? 'indented' : ''}"
    aria-hidden="true"
    data-text=${text}
    .style=${`--_start-opacity: ${opacity}`}
  ></span>`;
}
