import type { NavigatorCore } from '../navigation/navigator-core.js';
import { matchesUrl, pathOf } from '../navigation/routes/app-url.js';
import type { Match } from '../navigation/routes/route-table.js';
import type { HostView } from '../screens/hosts.js';
import { SegueError } from '../support/segue-error.js';
import { isFromOtherVersion } from './response/head.js';
import type { Answer } from './response/request.js';

/** Whether two app URLs differ in their queries and fragments at most. */
export const hasSamePath = (a: string, b: string): boolean => matchesUrl(a, pathOf(b));

/** Converts between a host's app URLs and the real, absolute URLs that its server knows. */
export class PageUrls {
  readonly #host: HostView;
  readonly #core: NavigatorCore;

  constructor(host: HostView, core: NavigatorCore) {
    this.#host = host;
    this.#core = core;
  }

  toRealUrl(appUrl: string): string {
    const { nav } = this.#host;
    if (nav.href('/').includes('#')) {
      throw new SegueError(
        'bad-attribute',
        'A destination with fetch needs real URLs, but its host uses hash URLs. Give the host a base, such as base="/".',
      );
    }
    return new URL(nav.href(appUrl), location.href).href;
  }

  /** The screen that a real URL of this origin belongs to, if the host has one. */
  match(realUrl: string): Match | undefined {
    const link = new URL(realUrl);
    const { hash } = link;
    // A host does not claim a link to a fragment of the current page.
    link.hash = '';
    const url = this.#host.claim(link);
    return url === undefined ? undefined : this.#core.table.find(url + hash);
  }

  /** The screen at which an answer has ended, unless only the browser can show that answer. */
  targetOf({ url, page }: Answer): Match | undefined {
    const match = this.match(url);
    if (!match?.destination.options.pages) return match;
    return page && !isFromOtherVersion(page.head) ? match : undefined;
  }
}
