import { html, LitElement, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { hasSource } from '../../color/image/image-element.js';
import { paletteEngine } from '../../color/lazy.js';
import { ALGORITHMS, DEFAULT_ALGORITHM } from '../../color/read-options.js';
import type { Palette, PaletteAlgorithm, SchemeName } from '../../color/types.js';
import type { VariableSheet } from '../../color/variables/variable-sheet.js';
import { parseBoolean, parseKeyword } from '../../support/attribute-values.js';
import { elementFor } from '../../support/element-ref.js';
import { withFeature } from '../../support/lazy-feature.js';
import { tryOrReport, type SegueError } from '../../support/segue-error.js';
import { whenParsed } from '../../support/when-parsed.js';
import type { Declarations } from '../../theme/css-text.js';
import { renderEarly } from '../internal/render-early.js';
import { PaletteChangeEvent, PaletteErrorEvent } from './events.js';
import { firstImage, ImageWatcher } from './image-watcher.js';
import { shownColors, watchOpeners } from './opener-colors.js';
import { PaletteTask, type PaletteResult } from './palette-task.js';
import { registerAccentProperty, styles } from './styles.js';
import { barTinting } from './tint/lazy.js';
import type { TintHandle } from './tint/tint-page.js';
import { ViewportWatcher } from './viewport-watcher.js';

const SCHEMES: SchemeName[] = [
  'tonal-spot',
  'vibrant',
  'content',
  'fidelity',
  'expressive',
  'neutral',
  'monochrome',
  'rainbow',
  'fruit-salad',
];

/**
 * Reads an image once it is near the viewport, and gives its content the colour roles and the
 * swatches of that image as CSS variables.
 *
 * @summary Themes its content with the colours of an image.
 *
 * @slot - The content to theme. Its first image is read, unless `src` or `for` names another.
 *
 * @fires {PaletteChangeEvent} palettechange - The scope's colours have changed. `event.palette` is the new palette, or `null` if the image was removed. The event bubbles.
 * @fires {PaletteErrorEvent} paletteerror - The image could not be read, or an attribute is invalid. `event.error` is the error, which is also logged. The event bubbles.
 *
 * @cssprop --segue-accent - Set by the scope: the colour that its roles are derived from. A value that you set is used as the fallback.
 * @cssprop --palette-vibrant - Set by the scope: a saturated colour of middle lightness.
 * @cssprop --palette-light-vibrant - Set by the scope: a saturated, light colour.
 * @cssprop --palette-dark-vibrant - Set by the scope: a saturated, dark colour.
 * @cssprop --palette-muted - Set by the scope: a subdued colour of middle lightness.
 * @cssprop --palette-light-muted - Set by the scope: a subdued, light colour.
 * @cssprop --palette-dark-muted - Set by the scope: a subdued, dark colour.
 * @cssprop --palette-dominant - Set by the scope: the largest single swatch. A shaded area is split into several swatches, so it can lose to a smaller area of flat colour.
 * @cssprop --palette-on-vibrant - Set by the scope: white or black, for text on `--palette-vibrant`. Every swatch has such a variable, such as `--palette-on-dark-muted`.
 * @cssprop [--palette-scope-theme-color=var(--md-sys-color-primary-container)] - The colour that `theme-color` gives the browser's bars. With `tint-bars`, the default is the app bar's colour.
 *
 * @example
 * ```html
 * <palette-scope>
 *   <img src="lisbon.jpg" alt="" />
 *   <h2 style="color: var(--md-sys-color-primary)">Lisbon</h2>
 * </palette-scope>
 * ```
 */
export class PaletteScope extends LitElement {
  static override styles = styles;

  /** The URL of the image to read, which need not be on the page. Takes precedence over `for`. */
  @property() src?: string;

  /**
   * The id of the image to read, or of an element around it. Defaults to the first image in the
   * scope.
   */
  @property() for?: string;

  /** The image to read, or an element around it. Takes precedence over `for`. */
  @property({ attribute: false }) forElement?: Element | null;

  /**
   * The Material 3 scheme whose exact colour roles the scope sets. By default, CSS derives the
   * roles from the accent.
   */
  @property() scheme?: SchemeName;

  /**
   * How swatches are chosen: `vibrant` matches node-vibrant, and `android` matches Android's
   * Palette. Defaults to `vibrant`.
   */
  @property() algorithm?: PaletteAlgorithm;

  /**
   * Colours the browser's own bars while the scope is in or near the viewport. Defaults to `false`.
   */
  @property({ type: Boolean, converter: parseBoolean, attribute: 'theme-color' }) themeColor =
    false;

  /**
   * Gives the scope's colours to the app bar, the tab bar or rail, the screen's background and the
   * browser's bars, while the scope's screen is on top. Defaults to `false`.
   *
   * @example
   * ```html
   * <palette-scope tint-bars><img src="lisbon.jpg" alt="" /></palette-scope>
   * ```
   */
  @property({ type: Boolean, converter: parseBoolean, attribute: 'tint-bars' }) tintBars = false;

  readonly #task = new PaletteTask((result) => this.#showResult(result));
  // The watchers are made on connection, since a server that renders the tag has no observers.
  #imageWatcher?: ImageWatcher;
  #viewportWatcher?: ViewportWatcher;
  #sheet?: VariableSheet;
  #palette: Palette | null = null;
  #variables: Declarations = {};
  /** The variables of the scope that opened this one's screen, until this one has its own. */
  #borrowedVariables: Declarations | undefined;
  #tinting: TintHandle | undefined;
  #isPageParsed = false;
  /** The messages of the errors that the attributes have now, so that each is reported once. */
  #reportedMessages = new Set<string>();

  /** The palette of the image, or `null` while there is none. */
  get palette(): Palette | null {
    return this.#palette;
  }

  /**
   * Resolves with `palette` once the current image has been read or has failed. It never rejects.
   * Reading this property starts the work even if the scope is far from the viewport, but does not
   * make a lazy image load.
   *
   * @example
   * const palette = await scope.ready;
   */
  get ready(): Promise<Palette | null> {
    return this.#whenReady();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    renderEarly(this, () => this.render());
    registerAccentProperty();
    watchOpeners();
    this.#imageWatcher ??= new ImageWatcher(() => this.#updateRequest());
    this.#viewportWatcher ??= new ViewportWatcher(() => this.requestUpdate());
    addEventListener('online', this.#handleOnline);
    this.requestUpdate();
    whenParsed(() => {
      this.#isPageParsed = true;
      this.requestUpdate();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('online', this.#handleOnline);
    this.#imageWatcher?.stop();
    this.#viewportWatcher?.stop();
    this.#syncThemeColor();
    this.#syncTinting();
    // A scope that is only being moved is connected again by then, and keeps its work.
    queueMicrotask(() => {
      if (!this.isConnected) this.#task.stop();
    });
  }

  protected override render() {
    const probe = html`<span class="theme-color" @transitionrun=${this.#syncThemeColor}></span>`;
    // WebKit skips the probe's transition in a frame in which the children change, so the slot
    // reports those frames.
    return html`<slot @slotchange=${this.#syncThemeColor}></slot
      >${this.themeColor ? probe : nothing}`;
  }

  protected override updated(): void {
    this.#updateRequest();
    this.#syncThemeColor();
    this.#syncTinting();
  }

  async #whenReady(): Promise<Palette | null> {
    await this.updateComplete;
    // The first update finds a change that no observer has reported yet. The second one starts the
    // work, now that someone waits for it.
    this.#updateRequest();
    const completion = this.isConnected ? this.#task.whenComplete() : undefined;
    this.#updateRequest();
    await completion;
    return this.#palette;
  }

  /** Reads the attributes, finds the image, and tells the task which colours are wanted. */
  #updateRequest(): void {
    if (!this.isConnected || !this.hasUpdated) return;
    const errors: SegueError[] = [];
    const tryRead = <T>(read: () => T) =>
      tryOrReport(read, (error) => errors.push(error as SegueError));

    const src = this.src?.toString().trim();
    const container = src ? undefined : tryRead(() => elementFor(this) ?? this);
    const image = container && firstImage(container);
    // While `for` names no element, one may turn up anywhere in the root.
    this.#imageWatcher?.watch(src ? undefined : (container ?? this.getRootNode()), image);
    // The image is watched too, since a scope with `display: contents` has no box.
    this.#viewportWatcher?.watch(image ? [this, image] : [this]);

    const source = image && hasSource(image) ? image : src;
    const algorithm =
      tryRead(() => parseKeyword('algorithm', this.algorithm, ALGORITHMS)) ?? DEFAULT_ALGORITHM;
    const scheme = tryRead(() => parseKeyword('scheme', this.scheme, SCHEMES));
    this.#task.update(source ? { source, algorithm, scheme } : undefined, this.#isNearViewport);

    // Until the page is parsed, the element that `for` names may still be on its way.
    if (this.#isPageParsed) this.#reportNewErrors(errors);
  }

  readonly #handleOnline = () => {
    this.#task.allowRetry();
    this.#updateRequest();
  };

  get #isNearViewport(): boolean {
    return this.#viewportWatcher?.isNear ?? false;
  }

  #showResult({ palette, variables, error }: PaletteResult): void {
    const hasNewPalette = palette !== this.#palette;
    const hasNewColors = JSON.stringify(variables) !== JSON.stringify(this.#variables);
    this.#palette = palette;
    this.#variables = variables;

    if (this.#task.hasOutcome) this.#borrowedVariables = undefined;
    this.#applyVariables();
    this.#syncThemeColor();
    // A return to the fallback after a failure is announced by `paletteerror` alone.
    const hasFailed = error && !palette;
    if ((hasNewPalette || hasNewColors) && !hasFailed) {
      this.dispatchEvent(new PaletteChangeEvent(palette));
    }
    if (error) this.#reportError(error);
  }

  #applyVariables(isInstant = false): void {
    const variables = this.#borrowedVariables ?? this.#variables;
    if (JSON.stringify(variables) === JSON.stringify(shownColors.get(this) ?? {})) return;
    if (Object.keys(variables).length > 0) shownColors.set(this, variables);
    else shownColors.delete(this);

    // Variables come only from a palette, and a palette only from the engine, so that has loaded.
    const engine = paletteEngine.loaded;
    if (!engine) return;
    this.#sheet ??= new engine.VariableSheet(this.renderRoot as ShadowRoot);
    // Before the scope's first frame there is no colour on screen to ease from.
    if (this.#viewportWatcher?.hasRendered && !isInstant) this.#sheet.easeTo(variables);
    else this.#sheet.set(variables);
    this.#tinting?.update();
  }

  #borrow(variables: Declarations | undefined, isInstant?: boolean): void {
    this.#updateRequest();
    this.#borrowedVariables = this.#task.hasOutcome ? undefined : variables;
    this.#applyVariables(isInstant);
  }

  #syncTinting(): void {
    const isWanted = () => this.tintBars && this.isConnected;
    if (!isWanted()) {
      this.#tinting?.stop();
      this.#tinting = undefined;
    } else if (!this.#tinting) {
      withFeature(barTinting, (code) => {
        if (!isWanted()) return;
        this.#tinting ??= code.startTinting({
          element: this,
          getSheet: () => this.#sheet,
          hasRendered: () => this.#viewportWatcher?.hasRendered ?? false,
          borrow: (variables, isInstant) => this.#borrow(variables, isInstant),
        });
      });
    }
  }

  #syncThemeColor(): void {
    // A scope that tints the bars colours the browser's with them, while its screen is on top.
    const isWanted = this.themeColor && !this.tintBars && this.#palette && this.#isNearViewport;
    const probe = isWanted ? this.renderRoot.querySelector('.theme-color') : null;
    paletteEngine.loaded?.claimThemeColor(this, probe ? getComputedStyle(probe).color : undefined);
  }

  #reportNewErrors(errors: SegueError[]): void {
    const newErrors = errors.filter(({ message }) => !this.#reportedMessages.has(message));
    this.#reportedMessages = new Set(errors.map(({ message }) => message));
    for (const error of newErrors) this.#reportError(error);
  }

  #reportError(error: SegueError): void {
    console.error(error);
    this.dispatchEvent(new PaletteErrorEvent(error));
  }
}
