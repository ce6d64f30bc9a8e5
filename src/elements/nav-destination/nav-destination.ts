import { css } from '@lit/reactive-element';
import type { RouteLike } from '../../navigation/routes/route.js';
import type * as nav from '../../navigation/types/index.js';
import { entryProvider } from '../../screens/content/context.js';
import type { DestinationSource, Mount } from '../../screens/content/destination-source.js';
import { parseBoolean } from '../../support/attribute-values.js';
import { RouteMember } from '../internal/route-member.js';

/**
 * A route of a `<nav-host>`, and what to show for it. Plain children are shared by every entry of the
 * route. A `<template>`, a `component` or a `mount` function gives each entry content of its own, and
 * `fetch` gets that from the server. With `presentation`, it opens as a dialog, a sheet, a fullscreen overlay or a detail pane.
 *
 * @summary Declares one screen of a `<nav-host>`: its route, and its content.
 *
 * @slot - The screen's content, or a `<template>` that is stamped for each entry.
 * @slot placeholder - What fills the detail pane of a wide host, while this list has no detail open.
 *
 * @fires {NavEntryEvent} naventer - An entry's content is coming on screen.
 * @fires {NavEntryEvent} navleave - An entry's content is going off screen.
 * @fires {NavEntryEvent} navdispose - An entry is about to be disposed of.
 *
 * @csspart scroller - What scrolls the content, in a host with a set height and in an overlay.
 * @csspart placeholder - The box around the placeholder.
 * @csspart surface - An overlay's container.
 * @csspart scrim - The shade behind a dialog or sheet, or the backdrop of a fullscreen overlay.
 * @csspart handle - A sheet's drag handle.
 *
 * @cssprop --segue-screen-background - The colour behind a screen's content, and of a fullscreen overlay's backdrop.
 * @cssprop [--segue-overlay-padding=24px] - The padding of an overlay. That of a fullscreen one defaults to the safe-area insets.
 *
 * @example
 * ```html
 * <nav-destination route="/places/:id" args="id: int" label="Place [[id]]">
 *   <template><h1>Place [[id]]</h1></template>
 * </nav-destination>
 * ```
 */
export class NavDestination extends RouteMember implements DestinationSource {
  // These apply until the host starts. The first screen stays visible, so that it does not blink
  // on upgrade.
  static override styles = css`
    :host {
      display: none;
    }
    :host([route='/']:not([fetch])),
    :host([initial]:not([initial='false' i])) {
      display: flow-root;
    }
  `;

  static override properties = {
    route: {},
    args: {},
    label: {},
    subtitle: {},
    parent: {},
    deepLinks: { attribute: 'deep-links' },
    presentation: {},
    transition: {},
    appBar: { attribute: 'app-bar' },
    navBar: { attribute: 'nav-bar' },
    hideOnScroll: { attribute: 'hide-on-scroll' },
    src: {},
    fetch: { type: Boolean, converter: parseBoolean },
    component: {},
    snapPoints: { attribute: 'snap-points' },
    handleLabel: { attribute: 'handle-label' },
    swipeDismiss: { type: Boolean, converter: parseBoolean, attribute: 'swipe-dismiss' },
    initial: { type: Boolean, converter: parseBoolean },
    guard: { attribute: false },
    meta: { attribute: false },
    load: { attribute: false },
    mount: { attribute: false },
  };

  /** The path, such as `/places/:id`, or a `route()`. `*` is the not-found screen. */
  route?: RouteLike;
  /** The types of its arguments, such as `id: int; tab: about|map = about`. */
  args?: nav.DestinationOptions['args'];
  /** Its name in the app bar and the document's title. `[[id]]` is filled in. */
  label?: nav.DestinationOptions['label'];
  /** A second line under the title in the app bar. `[[data.name]]` is filled in, as in `label`. */
  subtitle?: string;
  /** The route of the screen beneath it after a deep link. The default is the nearest prefix. */
  parent?: RouteLike;
  /** Further patterns that lead here, separated by spaces, such as `/p/:id myapp://place/:id`. */
  deepLinks?: string | readonly string[];
  /** How it is shown. The default is `screen`. A `detail` sits beside its parent in a wide host. */
  presentation?: nav.Presentation;
  /** The transition that brings it in and takes it out: a name, or an effect. */
  transition?: nav.TransitionChoice;
  /**
   * How the `<nav-app-bar>` looks on this screen. The default, `shown`, is the small bar. `medium`
   * and `large` add a headline that collapses as the screen scrolls. With `overlay`, the screen
   * starts under a transparent bar that fills as it scrolls.
   */
  appBar?: 'shown' | 'hidden' | 'medium' | 'large' | 'overlay';
  /** `hidden` takes the `<nav-bar>` away on this screen, whether it is a bar or a rail. */
  navBar?: 'shown' | 'hidden';
  /** The bars that slide away while the screen scrolls down: `app-bar`, `nav-bar`, or both. */
  hideOnScroll?: string;
  /** The URL of a module to import before the destination is first shown. */
  src?: string;
  /**
   * Fetches each entry's URL from the server, and shows the `<nav-page>` of the response. A
   * `<template data-error>` inside it shows if there is no response. It needs `nav-page.js`.
   */
  fetch = false;
  /** The tag of a custom element to create for each entry. Its `entry` property is set. */
  component?: string;
  /** The heights at which a sheet rests, such as `50% 100%`. It opens at the first. */
  snapPoints?: string;
  /** The accessible name of a sheet's drag handle. The default is "Resize" or "Close". */
  handleLabel?: string;
  /**
   * Lets a drag down from the top of its scroll pick the screen up, and dismiss it as `up()` does.
   * It does nothing on a sheet, which has a drag of its own, or on a detail beside its list.
   */
  swipeDismiss = false;
  /**
   * Says that this is the screen of the page's URL, so that its children show until the host shows
   * a screen, in place of those of `/`. A server sets it. It does not change where the host opens.
   */
  initial = false;
  /** Guards every navigation that would show it. Return `false` to veto, or a URL to redirect. */
  guard?: nav.DestinationOptions['guard'];
  /** Anything that the app wants to read from `entry.meta`. */
  meta?: nav.DestinationOptions['meta'];
  /**
   * Loads an entry's data while the old screen stays up. Its result becomes `entry.data`, and a
   * failure `entry.error`.
   *
   * @example
   * destination.load = async ({ args, signal }) => {
   *   const response = await fetch(`/api/places/${args.id}`, { signal });
   *   return response.json();
   * };
   */
  load?: nav.DestinationOptions['load'];
  /**
   * Renders an entry into its container. It may return a clean-up function, or a promise of one.
   *
   * @example
   * destination.mount = (entry, container) => {
   *   container.textContent = `Place ${entry.args.id}`;
   * };
   */
  mount?: Mount;

  constructor() {
    super();
    // A child may subscribe to the entry context before the destination has an entry.
    entryProvider(this);
  }
}
