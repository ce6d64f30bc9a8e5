import { css, html, nothing, svg, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { nameOf, notLoaded } from '../color/image/image-errors.js';
import { normalizeKeyword } from '../support/attribute-values.js';
import { SegueError, wrapError } from '../support/segue-error.js';
import { drawingOf, findIcon, iconRegistry, report, type Icon } from './find-icon.js';

/**
 * Names icons for every `icon`, `from` and `to` attribute on the page, those already shown too.
 * Each value is SVG path data, on a 24-unit grid or that of Material Symbols. A built-in name
 * may be replaced. If any value is at fault, this throws and registers none.
 */
export function registerIcons(icons: Record<string, string>): void {
  if (typeof icons !== 'object' || !icons) {
    throw new SegueError(
      'bad-icons',
      'registerIcons() takes an object: { name: "SVG path data" }.',
    );
  }
  const checked = Object.entries(icons).map(([name, path]) => {
    try {
      return [normalizeKeyword(name), drawingOf(String(path))] as const;
    } catch (error) {
      throw wrapError('bad-path', `The icon "${name}" is at fault`, error, 'None was registered.');
    }
  });
  const { drawings, watchers } = iconRegistry();
  for (const [name, drawing] of checked) drawings.set(name, drawing);
  for (const watcher of [...watchers]) watcher();
}

/** @internal For the `styles` of every element that calls `renderIcon`. */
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
`)();

const reportMissing = (url: string) =>
  report(url, notLoaded(nameOf(url), 'it is missing, or is not an image'));

let masks = 0;

class IconDirective extends AsyncDirective {
  readonly #mask = `segue-icon-${masks++}`;
  readonly #redraw = () => this.setValue(this.render(this.#icon));
  #icon: string | null | undefined;

  render(icon: string | null | undefined) {
    this.#icon = icon;
    if (this.isConnected) iconRegistry().watchers.add(this.#redraw);
    const found = findIcon(icon);
    const { grid: [top, size] = [0, 24], mirrored = false } = found && 'path' in found ? found : {};
    return html`<svg
      class="icon ${mirrored ? 'mirrored' : ''}"
      width="24"
      height="24"
      viewBox="0 ${top} ${size} ${size}"
      aria-hidden="true"
    >
      ${found ? this.#paint(found) : nothing}
    </svg>`;
  }

  #paint(icon: Icon) {
    // Unlike a CSS mask, an SVG one takes an image from another origin without CORS headers.
    return 'url' in icon
      ? svg`<mask id=${this.#mask} mask-type="alpha"><image href=${icon.url} width="24" height="24" @error=${() => reportMissing(icon.url)}></image></mask>
          <rect width="24" height="24" fill="currentColor" mask="url(#${this.#mask})"></rect>`
      : svg`<path d=${icon.path} fill=${icon.filled ? 'currentColor' : 'none'}
          stroke=${icon.stroked ? 'currentColor' : 'none'} stroke-width="2"></path>`;
  }

  protected override disconnected(): void {
    iconRegistry().watchers.delete(this.#redraw);
  }

  protected override reconnected(): void {
    this.#redraw();
  }
}

/** @internal A 24px `<svg class="icon">` in `currentColor`, for a name, path data or image URL. */
export const renderIcon = (icon: string | null | undefined): TemplateResult =>
  html`${directive(IconDirective)(icon)}`;
