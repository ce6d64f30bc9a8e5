import type { HostView } from '../../screens/hosts.js';
import { ScreenRoom } from '../internal/bars/screen-room.js';
import { floats, type RenderedPane } from './bar-content.js';

/** Fits the screens under the app bar's panes, by measuring those. It is loaded late. */
export class ScreenFit {
  /** The panes that scrolling has taken out of view, wholly or in part. */
  readonly scrolledAway = new Set<RenderedPane>();
  readonly #room: ScreenRoom;

  constructor(bar: HTMLElement) {
    this.#room = new ScreenRoom(bar, 'app-bar');
  }

  update(view: HostView, panes: readonly RenderedPane[]): void {
    const isFloating = panes.some(({ content }) => floats(content));
    let topInset = 0;
    for (const pane of panes) {
      const { content, element, name } = pane;
      const { entry, variant } = content;
      if (!entry || !element) continue;
      const headline = element.querySelector<HTMLElement>('.headline')?.offsetHeight ?? 0;
      const height = isFloating || this.#room.sticksOver(entry) ? element.offsetHeight : 0;
      if (name === 'list' && isFloating && !floats(content)) {
        // A list stays where it is when its detail makes the bar float.
        this.#room.fit(entry, { room: headline, inset: 0, offset: height });
      } else {
        const room = headline + (isFloating && variant !== 'overlay' ? height : 0);
        topInset = this.scrolledAway.has(pane) ? 0 : height;
        // Where a bar can turn transparent, what lay unseen under it must not appear.
        const hidesContent = variant !== 'overlay' && !!element.querySelector('.extension');
        this.#room.fit(entry, { room, inset: topInset, hidesContent });
      }
    }
    this.#room.publish(view, topInset);
  }

  clear(): void {
    this.#room.clear();
  }
}
