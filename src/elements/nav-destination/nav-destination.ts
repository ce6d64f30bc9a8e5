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
 * @slot - The screen's content, or a `<template>` that is copied for each entry.
 * @slot placeholder - Content for the second pane of a wide host, shown while this list has no detail open.
 *
 * @fires {NavEntryEvent} naventer - Fires when a screen starts to come into view, including when the user returns to it. The event has the `entry`, and a `finished` promise for the end of the transition.
 * @fires {NavEntryEvent} navleave - Fires when a screen starts to go out of view. The event has the `entry`, and a `finished` promise for the end of the transition.
 * @fires {NavEntryEvent} navdispose - Fires when an entry has been removed from the stack and its exit transition has ended. The event has the `entry`.
 *
 * @csspart scroller - The element that scrolls the content. It scrolls in an overlay, and in a host that has a height.
 * @csspart placeholder - The box around the `placeholder` slot.
 * @csspart surface - The box that holds the content of a dialog, sheet or fullscreen overlay.
 * @csspart scrim - The shade behind a dialog or sheet, or the backdrop of a fullscreen overlay.
 * @csspart handle - The drag handle of a sheet.
 *
 * @cssprop [--segue-screen-background=var(--md-sys-color-surface)] - The background colour of a screen, or of a fullscreen overlay's backdrop.
 * @cssprop [--segue-overlay-padding=24px] - The padding inside a dialog or sheet. For a fullscreen overlay, the default is the safe-area insets.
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

  /**
   * The URLs that open this screen: a pattern such as `/places/:id` or, as a property, a `route()`.
   * Use `*` for the not-found screen.
   */
  route?: RouteLike;
  /**
   * The types of the route's arguments, such as `id: int; tab: about|map = about`. Arguments that
   * you do not declare are strings.
   */
  args?: nav.DestinationOptions['args'];
  /**
   * The screen's title, used in the app bar, in the document's title and by screen readers. It can
   * contain bindings such as `[[id]]`. As a property, it can also be a function of the entry.
   */
  label?: nav.DestinationOptions['label'];
  /** A second line under the title in the app bar. It can contain bindings, as `label` can. */
  subtitle?: string;
  /**
   * The route of the screen to put beneath this one after a deep link. The default is the nearest
   * route that is a prefix of this one, then the start of a graph around it, then the app's start.
   */
  parent?: RouteLike;
  /**
   * Other URL patterns that open this screen, separated by spaces, such as `/p/:id
   * myapp://place/:id`.
   */
  deepLinks?: string | readonly string[];
  /**
   * How the screen is shown. The default, `screen`, fills the host. `dialog`, `sheet` and
   * `fullscreen` are modal overlays. A `detail` sits beside the screen beneath it when the host is
   * at least 840 pixels wide.
   */
  presentation?: nav.Presentation;
  /**
   * The transition that plays when this screen opens and closes: a name such as `fade` or, as a
   * property, an effect. It overrides the host's `transition`.
   */
  transition?: nav.TransitionChoice;
  /**
   * How the `<nav-app-bar>` looks on this screen. The default, `shown`, is the small bar. `medium`
   * and `large` add a headline that collapses as the screen scrolls. With `overlay`, the screen
   * starts under a transparent bar that fills as it scrolls.
   */
  appBar?: 'shown' | 'hidden' | 'medium' | 'large' | 'overlay';
  /**
   * Set it to `hidden` to hide the `<nav-bar>` on this screen, whether that is a bar or a rail. The
   * default is `shown`.
   */
  navBar?: 'shown' | 'hidden';
  /**
   * The bars that slide away while the user scrolls down this screen: `app-bar`, `nav-bar`, or
   * both, separated by a space.
   */
  hideOnScroll?: string;
  /**
   * The URL of a JavaScript module to import before this screen is first shown, such as the one
   * that defines its `component`.
   */
  src?: string;
  /**
   * Fetches each entry's URL from the server, and shows the `<nav-page>` in the response. If no
   * response comes, it shows its `<template data-error>` child. You must also import `nav-page.js`.
   */
  fetch = false;
  /**
   * The tag name of a custom element to create for each entry. The element receives the entry in
   * its `entry` property.
   */
  component?: string;
  /**
   * The heights at which a sheet can rest, such as `50% 100%`. The sheet opens at the first. A
   * plain number up to 1 is a fraction, and a larger one is pixels. By default, a sheet is as tall
   * as its content.
   */
  snapPoints?: string;
  /** The accessible name of a sheet's drag handle. The default is "Resize" or "Close". */
  handleLabel?: string;
  /**
   * Lets the user close the screen by dragging it down while it is scrolled to the top. It has no
   * effect on a sheet, which can always be dragged, or on a detail beside its list.
   */
  swipeDismiss = false;
  /**
   * Shows this destination's children, instead of those of `/`, until the host has started. A
   * server sets it on the destination that matches the requested URL. It does not change which
   * screen the host opens.
   */
  initial = false;
  /**
   * A function that runs before this screen comes into view. Return `false` to cancel the
   * navigation, a URL to redirect it, or nothing to allow it.
   */
  guard?: nav.DestinationOptions['guard'];
  /**
   * An object of your own data about this destination. You can read it from `entry.meta`, for
   * example in a guard.
   */
  meta?: nav.DestinationOptions['meta'];
  /**
   * A function that loads an entry's data. The previous screen stays visible until it finishes. Its
   * result becomes `entry.data`. If it fails, `entry.error` is set.
   *
   * @example
   * destination.load = async ({ args, signal }) => {
   *   const response = await fetch(`/api/places/${args.id}`, { signal });
   *   return response.json();
   * };
   */
  load?: nav.DestinationOptions['load'];
  /**
   * A function that renders an entry. It receives the entry and a container element. It can return
   * a clean-up function, or a promise of one.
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
