import { defineTag } from '../../support/define-tag.js';
import { RefreshEvent } from './events.js';
import { PullRefresh } from './pull-refresh.js';

defineTag('pull-refresh', PullRefresh);

export { PullRefresh, RefreshEvent };

declare global {
  interface HTMLElementTagNameMap {
    'pull-refresh': PullRefresh;
  }

  interface GlobalEventHandlersEventMap {
    refresh: RefreshEvent;
  }
}
