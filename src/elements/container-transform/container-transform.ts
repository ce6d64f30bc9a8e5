import { html, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { containerTransform } from '../../motion/container-transform/container-transform.js';
import { copyFace, readFace, surfaceOf } from '../../motion/container-transform/face.js';
import {
  turnedOptions,
  type ContainerTransformOptions as Options,
} from '../../motion/container-transform/options.js';
import { containerTracks } from '../../motion/container-transform/tracks.js';
import { boxOf } from '../../motion/dom/measure.js';
import type { Rect } from '../../motion/geometry/rect.js';
import { briefTiming } from '../../motion/run/timing.js';
import { away, holding } from '../../motion/run/tracks.js';
import type { Track } from '../../motion/types.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import { normalizeValue, parseBoolean } from '../../support/attribute-values.js';
import { tryFocus } from '../../support/composed-tree.js';
import { prefersReducedMotion } from '../../support/environment.js';
import { SegueError } from '../../support/segue-error.js';
import { RouteLink } from '../internal/route-link.js';
import { ToggleElement } from '../internal/toggle-element.js';
import { focusInto } from '../internal/toggle-focus.js';
import { readOptions } from './motion/read-options.js';
import { isButton, watchPresses } from './presses.js';
import { styles } from './styles.js';

/**
 * @summary Material's container transform. With `route`, its content is a link that grows into
 * that screen and shrinks back on return. Without, its content grows into `slot="open"`.
 *
 * @slot - What is shown while closed: a card, a list item, a FAB or a search bar.
 * @slot open - What it grows into. Lay it out as you would any element: in the flow, or over it.
 * @fires {ToggleEvent} beforetoggle - It is about to open or close. Opening can be cancelled.
 * @fires {ToggleEvent} toggle - It has begun to open or close.
 * @csspart scrim - What dims the page while it is open, if `scrim-color` is set.
 */
export class ContainerTransform extends ToggleElement {
  static override styles = styles;

  /** The screen that it grows into. */
  @property() route: RouteLike | undefined;

  /** Its name for screen readers. Default: the text of its content. */
  @property() label: string | undefined;

  /** The part of its content that grows, as a selector or an element. Default: all of it. */
  @property() from: Options['from'];

  /** With `route`, the part of the screen that it grows into. Default: all of it. */
  @property() to: Options['to'];

  /** `500`, `.5s` or a Material token. Default: 500 ms to grow, and 400 ms to shrink. */
  @property() duration: string | number | undefined;

  /** A CSS easing or a Material token. Default `emphasized`. */
  @property() easing: Options['easing'];

  /** The way that the container takes. Default `linear`. */
  @property() path: 'linear' | 'arc' | 'material-arc' | Options['path'];

  /** Picks the default duration and thresholds. Default `auto`: `enter` when it grows. */
  @property() direction: Options['direction'];

  /** `in` (the default), `out`, `cross` or `through`. */
  @property({ attribute: 'fade-mode' }) fadeMode: Options['fadeMode'];

  /** The side that both contents are scaled to share: `auto` (the default), `width` or `height`. */
  @property({ attribute: 'fit-mode' }) fitMode: Options['fitMode'];

  /** When each change happens: `fade: 0 .25; scale: 0 1; scale-mask: 0 1; shape-mask: 0 .75`. */
  @property() thresholds: string | Options['thresholds'];

  /** Dims what is around. Without `route` it stays while open, and a press on it closes. */
  @property({ attribute: 'scrim-color' }) scrimColor: string | undefined;

  /** Fills the container beneath both contents. */
  @property({ attribute: 'container-color' }) containerColor: string | undefined;

  /** Fills the container behind the closed content. Default: its background. */
  @property({ attribute: 'start-container-color' }) startContainerColor: string | undefined;

  /** Fills the container behind the open content. */
  @property({ attribute: 'end-container-color' }) endContainerColor: string | undefined;

  /** One to four corner radii, in pixels or per cent. Default: those of the closed content. */
  @property({ attribute: 'start-shape' }) startShape: Options['startShape'];

  /** Default: the corner radii of the open content. */
  @property({ attribute: 'end-shape' }) endShape: Options['endShape'];

  /** The height that casts the shadow, in dp. Default: the closed content's `box-shadow`. */
  @property({ attribute: 'start-elevation' }) startElevation: string | number | undefined;

  /** Default: the open content's `box-shadow`. */
  @property({ attribute: 'end-elevation' }) endElevation: string | number | undefined;

  /** Pauses the run on its last frame, until its `finish()`. */
  @property({ type: Boolean, converter: parseBoolean, attribute: 'hold-at-end' }) holdAtEnd = false;

  /** Outlines the path, the mask and both contents. */
  @property({ type: Boolean }) debug = false;

  readonly #link = new RouteLink(this, { transition: () => this.#transition() });

  constructor() {
    super();
    watchPresses(this, () => (this.#isOneButton ? undefined : this.#link.href));
  }

  override focus(options?: FocusOptions): void {
    (this.#part('control') ?? (this.#slotted('closed')[0] as HTMLElement | undefined))?.focus(
      options,
    );
  }

  protected override render() {
    const { href } = this.#link;
    const labelledBy = this.label ? nothing : 'closed';
    const label = this.label || nothing;
    const needsControl = !this.#isOneButton && (this.route || this.#hasContent);
    let control;
    if (needsControl && href !== undefined) {
      control = html`<a
        id="control"
        href=${href}
        aria-label=${label}
        aria-labelledby=${labelledBy}
      ></a>`;
    } else if (needsControl) {
      control = html`<button
        id="control"
        aria-label=${label}
        aria-labelledby=${labelledBy}
        aria-expanded=${this.route ? nothing : this.open}
      ></button>`;
    }
    // The pointer's link has an `href` only while a press would be the container's own.
    return html`${control}
      <a id="closed"><slot @slotchange=${() => this.requestUpdate()}></slot></a>
      <div id="scrim" part="scrim" @click=${() => this.hide()}></div>
      <div id="open">
        <slot name="open" @slotchange=${() => this.run ?? this.rest(this.open)}></slot>
      </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.setState('pressable', !!this.#part('control'));
    if (changed.has('scrimColor') && !this.run) this.rest(this.open);
  }

  /** @internal */
  protected rest(open: boolean): void {
    const isShown = open && this.#slotted('open').length > 0;
    this.#layOut(isShown);
    this.setState('covered', isShown);
  }

  /** @internal */
  protected move(open: boolean): Track[] {
    if (!this.#slotted('open').length) {
      const message =
        '<container-transform> has nothing to open. Give it a route, or a child with slot="open".';
      if (open) console.error(new SegueError('no-element', message));
      return [];
    }
    const given = readOptions(this);
    this.rest(false);
    const closed = this.#closedElement(given.from);
    const small = closed && copyFace(closed);
    const closedBox = boxOf(this);
    this.#layOut(true);
    const panel = this.#panel;
    const large = readFace(panel);
    if (!large) return [];

    const fade = (element: Element) => ({
      element,
      keyframes: away(open ? 'new' : 'old', { opacity: 0 }),
    });
    const scrim = fade(this.#part('scrim')!);
    if (!small || prefersReducedMotion()) {
      const timing = briefTiming(this);
      return [scrim, fade(panel)].map((track) => ({ ...timing, ...track }));
    }
    const { position, zIndex } = getComputedStyle(panel);
    const [start, end] = open ? [small, large] : [large, small];
    const { tracks, timing } = containerTracks(start, end, open ? given : turnedOptions(given), {
      parent: this,
      position: position === 'fixed' ? 'fixed' : 'absolute',
      zIndex: parseInt(zIndex) || 0,
      limit: large.view,
    });
    const isOwn = closed === this;
    this.setState('lifted', isOwn);
    const hidden = isOwn ? [] : [holding(small.element, { opacity: 0 })];
    const room = this.#makeRoom(closedBox, open);
    return [...tracks, ...hidden, ...[scrim, ...room].map((track) => ({ ...timing, ...track }))];
  }

  /** @internal */
  protected focusInside(): void {
    focusInto(this.#panel, this.#part('open')!);
  }

  /** @internal */
  protected override focusOutside(): void {
    tryFocus(this);
  }

  #part(id: string): HTMLElement | null {
    return this.shadowRoot?.getElementById(id) ?? null;
  }

  #slotted(name: 'closed' | 'open'): Element[] {
    return [...this.children].filter(({ slot }) => slot === (name === 'open' ? name : ''));
  }

  get #hasText(): boolean {
    return [...this.childNodes].some((node) => node instanceof Text && node.data.trim());
  }

  get #hasContent(): boolean {
    return this.#hasText || this.#slotted('closed').length > 0;
  }

  get #isOneButton(): boolean {
    const [only, ...others] = this.#slotted('closed');
    return !!only && !others.length && !this.#hasText && isButton(only);
  }

  /** The one element in `slot="open"`, or the box around several. */
  get #panel(): Element {
    const [only, ...others] = this.#slotted('open');
    return only && !others.length ? surfaceOf(only) : this.#part('open')!;
  }

  #layOut(open: boolean): void {
    this.setState('shown', open);
    this.setState('lifted', false);
    // A bad colour is logged once, with the other options.
    const color = normalizeValue(this.scrimColor ?? '');
    const background = open && CSS.supports('color', color) ? color : '';
    this.setState('dims', !!background);
    const style = open ? getComputedStyle(this.#slotted('open')[0] ?? this) : undefined;
    this.setState('in-flow', !!style && !/absolute|fixed/.test(style.position));
    Object.assign(this.#part('scrim')!.style, { background, zIndex: style?.zIndex ?? '' });
  }

  /** Lets what follows a panel in the flow slide, unless that would move the tag itself. */
  #makeRoom(closed: Rect, open: boolean): Track[] {
    const { left, top, width, height } = boxOf(this);
    if (height === closed.height || Math.hypot(left - closed.left, top - closed.top) >= 1)
      return [];
    const keyframes = [closed.height, height].map((pixels) => ({
      height: `${(pixels * this.offsetWidth) / width}px`,
      minHeight: 0,
      boxSizing: 'border-box',
    }));
    return [{ element: this, keyframes: open ? keyframes : keyframes.reverse() }];
  }

  /** With no content of its own it grows from the control that opened it. */
  #closedElement(from: Options['from']): Element | undefined {
    return this.#named(from) ?? (this.#hasContent ? surfaceOf(this) : this.source);
  }

  #named(from: Options['from']): Element | undefined {
    if (typeof from !== 'string') return from;
    const isSelector = CSS.supports(`selector(${from})`);
    const root = this.getRootNode() as ParentNode;
    const found = isSelector && (this.querySelector(from) ?? root.querySelector(from));
    if (found) return found;
    const message = `<container-transform from="${from}"> names no element. Give a selector such as "img" or "#photo", or leave "from" out.`;
    console.error(new SegueError('no-element', message));
  }

  /** The name outlasts a reload, which an effect does not. */
  #transition() {
    const options = readOptions(this);
    if (!Object.keys(options).length) return 'container-transform';
    return containerTransform({ ...options, from: this.#named(options.from) });
  }
}
