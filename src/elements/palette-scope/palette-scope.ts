import { html, LitElement, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { hasSource } from '../../color/extract-palette.js';
import { ALGORITHMS } from '../../color/read-options.js';
import type { Palette, PaletteAlgorithm, SchemeName } from '../../color/types.js';
import { claimThemeColor } from '../../color/variables/theme-color.js';
import { Tint } from '../../color/variables/variable-sheet.js';
import { parseBoolean, parseKeyword } from '../../support/attribute-values.js';
import { elementFor } from '../../support/element-ref.js';
import type { SegueError } from '../../support/segue-error.js';
import { tryOrReport } from '../../support/segue-error.js';
import { whenParsed } from '../../support/when-parsed.js';
import { PaletteChangeEvent, PaletteErrorEvent } from './events.js';
import { firstImage, ImageWatcher } from './image-watcher.js';
import { PaletteTask, type Outcome } from './palette-task.js';
import { styles } from './styles.js';
import { isOnScreen, Nearness } from './viewport-watcher.js';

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
 * @summary Themes its content with the colours of an image.
 *
 * @slot - The content to theme. Its first image is read, unless `src` or `for` names another.
 *
 * @fires {PaletteChangeEvent} palettechange - The scope has taken new colours.
 * @fires {PaletteErrorEvent} paletteerror - The image could not be read, and the fallback applies.
 *
 * @cssprop --segue-accent - Set by the scope, and the source of its colour roles. A value that the page gives it is the fallback.
 * @cssprop --palette-vibrant - Set by the scope, like `--palette-light-vibrant`, `--palette-dark-vibrant`, `--palette-muted`, `--palette-light-muted`, `--palette-dark-muted` and `--palette-dominant`.
 * @cssprop --palette-on-vibrant - Set by the scope: white or black, for text on that colour. Each of the seven has one.
 * @cssprop [--palette-scope-theme-color=var(--md-sys-color-primary-container)] - The colour that `theme-color` gives the browser's bars.
 */
export class PaletteScope extends LitElement {
  static override styles = styles;

  /** The URL of the image to read. It need not be on the page. */
  @property() src?: string;

  /** The id of the image to read, or of an element around it. */
  @property() for?: string;

  /** The same as `for`, as an element. */
  @property({ attribute: false }) forElement?: Element | null;

  /** Sets exact Material 3 roles of this scheme, in place of those that CSS derives. */
  @property() scheme?: SchemeName;

  /** `android` picks the swatches that Android's Palette would. */
  @property() algorithm?: PaletteAlgorithm;

  /** Colours the browser's own bars while the scope is in view. */
  @property({ type: Boolean, converter: parseBoolean, attribute: 'theme-color' }) themeColor =
    false;

  readonly #task = new PaletteTask((outcome) => this.#show(outcome));
  #images?: ImageWatcher;
  #nearness?: Nearness;
  #tint?: Tint;
  #palette: Palette | null = null;
  #colors = '{}';
  #isParsed = false;
  /** The mistakes in the attributes that have been reported, so that each is told once. */
  #mistakes = new Set<string>();

  /** The palette of the image, or `null` while there is none. */
  get palette(): Palette | null {
    return this.#palette;
  }

  /**
   * Resolves with `palette` once the current image has been read or has failed. It never rejects.
   * Asking for it starts the work, however far from the viewport the scope is.
   */
  get ready(): Promise<Palette | null> {
    return this.updateComplete.then(async () => {
      this.#refresh();
      const settled = this.isConnected && this.#task.settled();
      this.#refresh();
      await settled;
      return this.#palette;
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#images ??= new ImageWatcher(() => this.#refresh());
    this.#nearness ??= new Nearness(() => this.requestUpdate());
    this.#tint ??= new Tint(this);
    this.requestUpdate();
    whenParsed(() => {
      this.#isParsed = true;
      this.requestUpdate();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#images?.watch();
    this.#nearness?.watch([]);
    this.#syncThemeColor();
    // A scope that is only being moved keeps its work.
    queueMicrotask(() => this.isConnected || this.#task.stop());
  }

  protected override render() {
    const probe = html`<span class="theme-color" @transitionrun=${this.#syncThemeColor}></span>`;
    // WebKit skips the probe's transition in a frame in which the children change.
    return html`<slot @slotchange=${this.#syncThemeColor}></slot
      >${this.themeColor ? probe : nothing}`;
  }

  protected override updated(): void {
    this.#refresh();
    this.#syncThemeColor();
  }

  #refresh(): void {
    if (!this.isConnected || !this.hasUpdated) return;
    const mistakes: SegueError[] = [];
    const attempt = <T>(read: () => T) =>
      tryOrReport(read, (error) => mistakes.push(error as SegueError));

    const src = this.src?.toString().trim();
    const container = src ? undefined : attempt(() => elementFor(this) ?? this);
    const image = container && firstImage(container);
    // While `for` names nothing, its element may turn up anywhere.
    this.#images!.watch(src ? undefined : (container ?? this.getRootNode()), image);
    // The image counts too, since a scope with `display: contents` has no box.
    this.#nearness!.watch(image ? [this, image] : [this]);
    this.#task.update({
      source: src || (image && hasSource(image) ? image : undefined),
      algorithm: attempt(() => parseKeyword('algorithm', this.algorithm, ALGORITHMS)) ?? 'vibrant',
      scheme: attempt(() => parseKeyword('scheme', this.scheme, SCHEMES)),
      isDue: this.#nearness!.isNear || this.#task.isAwaited,
    });

    // Until then, the element that `for` names may still be on its way.
    if (!this.#isParsed) return;
    const told = this.#mistakes;
    this.#mistakes = new Set(mistakes.map(({ message }) => message));
    for (const error of mistakes) if (!told.has(error.message)) this.#report(error);
  }

  #show({ palette, colors, error }: Outcome): void {
    const isNew = palette !== this.#palette;
    const text = JSON.stringify(colors);
    const isRepainted = text !== this.#colors;
    [this.#palette, this.#colors] = [palette, text];

    if (isRepainted) {
      // Before its first frame, or out of sight, there is nothing to ease from.
      if (this.#nearness!.isKnown && isOnScreen(this)) this.#tint!.easeTo(colors);
      else this.#tint!.set(colors);
    }
    this.#syncThemeColor();
    if ((isNew || isRepainted) && (palette || !error)) {
      this.dispatchEvent(new PaletteChangeEvent(palette));
    }
    if (error) this.#report(error);
  }

  #report(error: SegueError): void {
    console.error(error);
    this.dispatchEvent(new PaletteErrorEvent(error));
  }

  #syncThemeColor(): void {
    const isWanted = this.themeColor && this.#palette && this.#nearness?.isNear;
    const probe = isWanted && this.renderRoot.querySelector('.theme-color');
    claimThemeColor(this, probe ? getComputedStyle(probe).color : undefined);
  }
}
