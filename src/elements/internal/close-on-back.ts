import type { ReactiveController, ReactiveElement } from 'lit';
import { withFeature } from '../../support/lazy-feature.js';
import { watchCloseRequests } from './close-request.js';
import { panelSteps } from './panel-step/lazy.js';
import type { Openable, PanelStep } from './panel-step/panel-step.js';

/**
 * Makes Back close a tag. An open tag always closes on the platform's close request, such as
 * Android's Back. If it asks for more, opening is a step of its screen's entry, which every kind of
 * Back undoes. Escape is left to the tag.
 *
 * It follows the tag after each update. Call `sync()` to have it follow a change sooner.
 *
 * @example
 * ```ts
 * readonly #closeOnBack = new CloseOnBack(this, {
 *   isOpen: () => this.open,
 *   setOpen: (open) => (this.open = open),
 *   wantsStep: () => this.closeOnBack,
 * });
 * ```
 */
export class CloseOnBack implements ReactiveController {
  readonly #tag: ReactiveElement;
  readonly #openable: Openable;
  /** It is created once the tag wants a step, and the code for that has arrived. */
  #step: PanelStep | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(tag: ReactiveElement, openable: Openable) {
    this.#tag = tag;
    this.#openable = openable;
    tag.addController(this);
  }

  hostConnected(): void {
    this.sync();
  }

  hostUpdated(): void {
    this.sync();
  }

  hostDisconnected(): void {
    this.#updateWatcher();
    // A tag that is only being moved keeps its step.
    queueMicrotask(() => this.#step?.sync());
  }

  /** Adds or removes the step, as the tag's state now asks. */
  sync(): void {
    if (this.#step) {
      this.#step.sync();
    } else if (this.#tag.isConnected && this.#openable.wantsStep()) {
      withFeature(panelSteps, (code) => {
        this.#step ??= new code.PanelStep(this.#tag, this.#openable);
        this.#step.sync();
      });
    }
    this.#updateWatcher();
  }

  #updateWatcher(): void {
    const tag = this.#tag;
    if (tag.isConnected && tag.hasUpdated && this.#openable.isOpen()) {
      this.#stopWatching ??= watchCloseRequests(tag, () => this.#handleCloseRequest());
    } else {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
  }

  #handleCloseRequest(): void {
    if (!this.#step?.goBack()) this.#openable.setOpen(false);
  }
}
