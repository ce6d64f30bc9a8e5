import { css } from '@lit/reactive-element';
import { property } from '@lit/reactive-element/decorators/property.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { Guard } from '../../navigation/types/index.js';
import { RouteMember } from '../internal/route-member.js';

/**
 * A group of destinations, such as the steps of a form or the screens of one tab. Their entries
 * share `entry.graph`, which lasts until the last of them leaves the stack. It draws nothing itself.
 *
 * @summary Groups destinations that share state and a guard. With `tab`, it has a stack of its own.
 *
 * @slot - Its destinations and nested graphs. Their routes stay absolute.
 *
 * @example
 * ```html
 * <nav-graph tab route="/mail" label="Mail" icon="home">
 *   <nav-destination route="/mail">Inbox</nav-destination>
 *   <nav-destination route="/mail/:id"><template>Message [[id]]</template></nav-destination>
 * </nav-graph>
 * ```
 */
export class NavGraph extends RouteMember {
  static override styles = css`
    :host {
      display: contents !important;
    }
  `;

  /** The graph's name, as a path. Navigating to it opens its `start`. */
  @property() route?: RouteLike;
  /** Where it opens. The default is its own route, or else its first destination. */
  @property() start?: RouteLike;
  /** Makes it a tab, which has a back stack of its own and a button in the `<nav-bar>`. */
  @property({ type: Boolean }) tab = false;
  /** A tab's name in the `<nav-bar>`. */
  @property() label?: string;
  /** A tab's icon: a name, SVG path data or an image URL. */
  @property() icon?: string;
  /** A tab's badge: a count or a short text or, when empty, a dot. */
  @property() badge?: string | number | null;
  /** Guards every navigation to its screens. Return `false` to veto, or a URL to redirect. */
  @property({ attribute: false }) guard?: Guard;
}
