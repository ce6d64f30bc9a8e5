import { css } from '@lit/reactive-element';
import { property } from '@lit/reactive-element/decorators/property.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import type * as nav from '../../navigation/types.js';
import { entryProvider } from '../../screens/content/context.js';
import type { DestinationSource, Mount } from '../../screens/content/destination-source.js';
import { RouteMember } from '../internal/route-member.js';

/**
 * @summary Declares one screen of a `<nav-host>`: its route, and its content.
 *
 * @slot - The screen's content, or a `<template>` that is stamped for each entry.
 *
 * @fires {NavEntryEvent} naventer - An entry's content is coming on screen.
 * @fires {NavEntryEvent} navleave - An entry's content is going off screen.
 * @fires {NavEntryEvent} navdispose - An entry is about to be disposed of.
 *
 * @csspart scroller - What scrolls the content, in a host with a set height and in an overlay.
 * @csspart surface - A dialog's or sheet's container.
 * @csspart scrim - The shade behind a dialog or sheet.
 * @csspart handle - A sheet's drag handle.
 *
 * @cssprop --segue-screen-background - The colour behind a screen's content.
 * @cssprop [--segue-overlay-padding=24px] - The padding of a dialog or sheet.
 */
export class NavDestination extends RouteMember implements DestinationSource {
  // This holds until the host has started, so that the first screen does not blink.
  static override styles = css`
    :host {
      display: none;
    }
    :host([route='/']) {
      display: flow-root;
    }
  `;

  /** The path, such as `/places/:id`, or a `route()`. `*` is the not-found screen. */
  @property() route?: RouteLike;
  /** The types of its arguments, such as `id: int; tab: about|map = about`. */
  @property() args?: nav.DestinationOptions['args'];
  /** Its name in the app bar and the document's title. `[[id]]` is filled in. */
  @property() label?: nav.DestinationOptions['label'];
  /** The route of the screen beneath it after a deep link. */
  @property() parent?: RouteLike;
  /** Further patterns that lead here, parted by spaces. */
  @property({ attribute: 'deep-links' }) deepLinks?: string | readonly string[];
  /** How it is shown. A `detail` sits beside its parent when the host is wide. */
  @property() presentation?: nav.Presentation;
  /** The transition that brings it in and takes it out: a name, or an effect. */
  @property() transition?: nav.TransitionChoice;
  /** `hidden` hides the `<nav-app-bar>` on this screen. */
  @property({ attribute: 'app-bar' }) appBar?: 'hidden' | 'shown';
  /** A module to import before it is first shown. */
  @property() src?: string;
  /** The tag of a custom element to create for each entry. */
  @property() component?: string;
  /** The heights at which a sheet rests, such as `50% 100%`. It opens at the first. */
  @property({ attribute: 'snap-points' }) snapPoints?: string;
  /** The accessible name of a sheet's drag handle. */
  @property({ attribute: 'handle-label' }) handleLabel?: string;
  /** Guards every navigation that would show it. */
  @property({ attribute: false }) guard?: nav.Guard;
  /** Anything that the app wants to read from `entry.meta`. */
  @property({ attribute: false }) meta?: nav.DestinationOptions['meta'];
  /** Runs while the old screen stays up. Its value becomes `entry.data`. */
  @property({ attribute: false }) load?: nav.DestinationOptions['load'];
  /** Renders an entry into its container, and may return a clean-up. */
  @property({ attribute: false }) mount?: Mount;

  constructor() {
    super();
    // Children may ask for their entry before there is one.
    entryProvider(this);
  }
}
