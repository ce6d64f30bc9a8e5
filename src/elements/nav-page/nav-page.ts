import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import type { NavigatorCore } from '../../navigation/navigator-core.js';
import type { PageSource } from '../../navigation/types/pages.js';
import { watchFormsOnDemand } from '../../pages/forms/on-demand.js';
import { HostPages } from '../../pages/host-pages.js';
import { entryOf } from '../../screens/content/context.js';
import { CREATE_PAGES } from '../../screens/content/create-pages.js';
import type { HostView } from '../../screens/hosts.js';
import { styles } from './styles.js';

/**
 * Wraps the part of a server-rendered page that differs from one URL to the next. Put it in the
 * `<nav-host>` of your layout, next to a `<nav-destination fetch>`. The page that the browser loaded
 * becomes the first screen. Each later screen is the `<nav-page>` of a page that Segue fetched.
 *
 * @summary Marks the content of a server-rendered page, which a host shows as a screen.
 *
 * @slot - The page's content.
 *
 * @fires {NavEntryEvent} navrender - Fires each time the page's content is rendered: when it first appears, and when a new response updates it. The event has the `entry`, and bubbles.
 *
 * @example
 * <nav-host base="/">
 *   <nav-destination route="/*path" fetch></nav-destination>
 *   <nav-page label="Lisbon" parent="/places">
 *     <h1>Lisbon</h1>
 *   </nav-page>
 * </nav-host>
 */
export class NavPage extends ReactiveElement {
  static override styles = styles;

  static override properties = { label: {}, parent: {} };

  /** The screen's name, which the app bar shows. Defaults to the page's `<title>`. */
  label?: string;
  /**
   * The URL that the Up button goes to when a visitor opens this page directly. Defaults to the
   * destination's `parent`. Segue reads it once, when the page arrives.
   */
  parent?: string;

  /** @internal */
  static [CREATE_PAGES](host: HostView, core: NavigatorCore): PageSource {
    const pages = new HostPages(host, core);
    watchFormsOnDemand(pages);
    return pages;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(document.createElement('slot'));
    return root;
  }

  protected override updated(changed: PropertyValues<this>): void {
    const label = changed.has('label') && this.label?.trim();
    const entry = label && this.parentElement?.hasAttribute('data-screen') && entryOf(this);
    if (entry && entry.label !== label) entry.label = label;
  }
}
