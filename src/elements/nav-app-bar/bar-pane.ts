import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { keyed } from '../../icons/keyed.js';
import type { BarAction } from '../nav-action/registry.js';
import { renderActionButton, renderActions, type ActionControl } from './action-button.js';
import { NO_CONTENT, type BarContent, type RenderedPane } from './bar-content.js';
import { capacityAt, fitActions, MIN_CAPACITY, needsMenu } from './fit-actions.js';
import { actionMenu } from './menu/lazy.js';
import { OverflowMenu } from './overflow-menu.js';
import { barScrolling } from './scrolling/lazy.js';

/** The width of a common phone, which is assumed until the bar has been measured. */
const ASSUMED_WIDTH_PX = 360;

/** What the app bar gives to a pane, to render it. */
export interface PaneContext {
  readonly textScale: number;
  readonly moreLabel: string;
  readonly upButton: TemplateResult;
  /** What goes before and after the screen's own content. */
  readonly start: unknown;
  readonly end: unknown;
}

/**
 * The part of the app bar that stands over one screen. The `main` one is always there. The `list`
 * one comes before it while the host shows two panes.
 */
export class BarPane implements RenderedPane {
  readonly name: RenderedPane['name'];
  readonly overflowMenu: OverflowMenu;
  content: BarContent = NO_CONTENT;
  /** How many icon buttons the pane has room for. */
  capacity = capacityAt(ASSUMED_WIDTH_PX);
  readonly #bar: LitElement;
  #inMenu: readonly BarAction[] = [];

  /** @param renderBarNow Re-renders the bar synchronously. */
  constructor(bar: LitElement, name: RenderedPane['name'], renderBarNow: () => void) {
    this.#bar = bar;
    this.name = name;
    this.overflowMenu = new OverflowMenu(bar, name === 'main' ? '' : `${name}-`, renderBarNow);
  }

  get element(): HTMLElement | null {
    return this.#bar.renderRoot.querySelector(`.bar.${this.name}`);
  }

  /** The button that stands for an action: its own, or that of the menu which it is in. */
  controlFor(action: BarAction): HTMLElement | undefined {
    if (this.#inMenu.includes(action)) return this.overflowMenu.button;
    const controls = this.element?.querySelectorAll<ActionControl>('[part=action]') ?? [];
    return [...controls].find((control) => control.action === action);
  }

  render(context: PaneContext): TemplateResult {
    const { textScale, moreLabel, upButton, start, end } = context;
    const { variant, isScrolled, search, hasUp, startAction, endActions } = this.content;
    const { inBar, inMenu } = fitActions(endActions, this.capacity, textScale);
    this.#inMenu = inMenu;
    // The bar can become narrower at any time, so this goes by its smallest size.
    if (needsMenu(endActions, MIN_CAPACITY, textScale)) actionMenu.prefetch();
    const scrolling = barScrolling.loaded;

    return html`<div part="bar" class="bar ${this.name} ${variant} ${isScrolled ? 'scrolled' : ''}">
      ${scrolling?.renderExtension()}${start}
      <div class="row ${variant} ${hasUp || startAction ? 'indented' : ''}">
        <div class="start">${this.#renderStart(upButton)}</div>
        <div class="middle ${search ? 'searching' : ''}">${this.#renderMiddle()}</div>
        <div class="end">
          ${renderActions(inBar, renderActionButton)}
          ${inMenu.length > 0 ? this.overflowMenu.render(inMenu, moreLabel) : nothing}
        </div>
        ${scrolling?.renderHeadline(this.content)}
      </div>
      ${end}
    </div>`;
  }

  #renderStart(upButton: TemplateResult): unknown {
    const { startAction, hasUp } = this.content;
    if (startAction) return keyed(startAction, renderActionButton(startAction));
    return hasUp ? upButton : nothing;
  }

  #renderMiddle(): TemplateResult {
    const { title, subtitle, search } = this.content;
    // Behind a search field, the title is still the screen's heading for a screen reader.
    return html`<h1 part="title" class=${search ? 'unseen' : 'title'} ?hidden=${!title}>
        ${title}
      </h1>
      ${search ? html`<div class="search">${search.field}</div>` : renderSubtitle(subtitle)}`;
  }
}

const renderSubtitle = (text: string | undefined) =>
  text ? html`<p part="subtitle" class="subtitle">${text}</p>` : nothing;
