import { css, html, nothing, svg, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { normalizeKeyword } from '../support/attribute-values.js';
import { imageElementError, reloadWhenOnline } from '../support/missing-image.js';
import { SegueError, wrapError } from '../support/segue-error.js';
import { STROKE_WIDTH } from './built-in.js';
import { DEFAULT_GRID, drawingFromPath, findIcon, type Icon } from './find-icon.js';
import { iconRegistry, reportIconError, type Drawing } from './registry.js';

/**
 * Adds named icons for every `icon`, `from` and `to` attribute on the page. Icons that are already
 * shown are drawn again. Names ignore case, and may replace built-in ones.
 *
 * @param icons SVG path data by name. Each path is filled, and is on a 24-unit grid or on the grid
 * of Material Symbols.
 * @throws A `bad-path` error if any path is not valid, and then none is registered. A `bad-icons`
 * error if `icons` is not an object.
 * @example
 * registerIcons({ star: 'M12 2l3 7h7l-5.5 5 2 8-6.5-4.5L5.5 22l2-8L2 9h7z' });
 */
export function registerIcons(icons: Record<string, string>): void {
  if (typeof icons !== 'object' || !icons) {
    throw new SegueError(
      'bad-icons',
      'registerIcons() takes an object: { name: "SVG path data" }.',
    );
  }
  const checked = new Map<string, Drawing>();
  for (const [name, path] of Object.entries(icons)) {
    try {
      checked.set(normalizeKeyword(name), drawingFromPath(String(path)));
    } catch (error) {
      throw wrapError('bad-path', `The icon "${name}" is not valid`, error, 'None was registered.');
    }
  }

  const { drawings, watchers } = iconRegistry();
  for (const [name, drawing] of checked) drawings.set(name, drawing);
  for (const redraw of [...watchers]) redraw();
}

// The pure function around the template lets a bundler drop it from a page that shows no icon.
/** @internal The styles that every element which calls `renderIcon` must have. */
export const iconStyles = /* @__PURE__ */ (() => css`
  .icon {
    display: block;
    flex: none;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .icon.mirrored:dir(rtl) {
    transform: scaleX(-1);
  }

  /* Chrome has :dir() from 120. */
  @supports not selector(:dir(rtl)) {
    :host-context([dir='rtl']) .icon.mirrored {
      transform: scaleX(-1);
    }
  }
`)();

/** @internal A 24px `<svg class="icon">` in `currentColor`, for a name, path data or an image URL. */
export function renderIcon(icon: string | null | undefined): TemplateResult {
  return html`${directive(IconDirective)(icon)}`;
}

let nextMaskNumber = 0;

/** Renders an icon, and renders it again whenever icons are registered while it is on the page. */
class IconDirective extends AsyncDirective {
  readonly #maskId = `segue-icon-${nextMaskNumber++}`;
  readonly #redraw = () => this.setValue(this.render(this.#value));
  #value: string | null | undefined;

  render(value: string | null | undefined) {
    this.#value = value;
    if (this.isConnected) iconRegistry().watchers.add(this.#redraw);

    const icon = findIcon(value);
    const drawing = icon && 'path' in icon ? icon : undefined;
    const [top, size] = drawing?.grid ?? DEFAULT_GRID;
    return html`<svg
      class="icon ${drawing?.mirrored ? 'mirrored' : ''}"
      width="24"
      height="24"
      viewBox="0 ${top} ${size} ${size}"
      aria-hidden="true"
    >
      ${icon ? this.#renderShape(icon) : nothing}
    </svg>`;
  }

  protected override disconnected(): void {
    iconRegistry().watchers.delete(this.#redraw);
  }

  protected override reconnected(): void {
    this.#redraw();
  }

  #renderShape(icon: Icon) {
    if ('url' in icon) return this.#renderImage(icon.url);
    return svg`<path
      d=${icon.path}
      fill=${icon.filled ? 'currentColor' : 'none'}
      stroke=${icon.stroked ? 'currentColor' : 'none'}
      stroke-width=${STROKE_WIDTH}
    ></path>`;
  }

  /** Unlike a CSS mask, an SVG mask accepts an image from another origin without CORS headers. */
  #renderImage(url: string) {
    const handleError = ({ target }: Event) => {
      reportIconError(url, imageElementError(url));
      reloadWhenOnline(target as Element, 'href');
    };
    return svg`<mask id=${this.#maskId} mask-type="alpha">
        <image href=${url} width="24" height="24" @error=${handleError}></image>
      </mask>
      <rect width="24" height="24" fill="currentColor" mask="url(#${this.#maskId})"></rect>`;
  }
}
