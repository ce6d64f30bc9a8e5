import { html, LitElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { auto } from '../../motion/effects/auto.js';
import { changeBounds } from '../../motion/effects/change/change-bounds.js';
import { together } from '../../motion/effects/combine.js';
import { checkEffect } from '../../motion/effects/effect.js';
import { effectOf, namedTransition } from '../../motion/effects/named-transitions.js';
import { fadeThrough } from '../../motion/effects/visibility/fade-through.js';
import type { Run } from '../../motion/run/run.js';
import { SceneWatcher, type WatchOptions } from '../../motion/scene/scene-watcher.js';
import type { Direction, Effect } from '../../motion/types.js';
import { normalizeKeyword, parseKeyword } from '../../support/attribute-values.js';
import { SegueError, tryOrReport } from '../../support/segue-error.js';
import { styles } from './styles.js';

/**
 * @summary Animates its children as they are added, removed, hidden and moved, by any code.
 *
 * @slot - The children, and any `<template data-scene>` elements.
 */
export class MotionScene extends LitElement {
  static override styles = styles;

  /**
   * `auto`, or the name of a transition for what comes and goes while the rest moves into place.
   * As a property it also takes any effect.
   */
  @property() effect: string | Effect = 'auto';

  /** Which way a directional effect, such as a shared axis, goes. */
  @property() direction: Direction = 'forward';

  /** The `<template data-scene>` child to show. */
  @property() scene?: string;

  /** When it changes, the next change of content is played as one screen replacing another. */
  @property({ attribute: 'content-key' })
  set contentKey(key: string | number | null | undefined) {
    if (String(key ?? '') !== String(this.#contentKey ?? '')) this.#watcher?.swapNext();
    this.#contentKey = key;
  }
  get contentKey(): string | number | null | undefined {
    return this.#contentKey;
  }

  #contentKey: string | number | null | undefined;
  #watcher: SceneWatcher | undefined;
  #template: HTMLTemplateElement | undefined;
  #stamped: ChildNode[] = [];

  /** The run that is playing, or `null`. */
  get run(): Run | null {
    return this.#watcher?.run ?? null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.#watch();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watcher?.stop();
  }

  protected override update(changed: PropertyValues<this>): void {
    super.update(changed);
    const isFirst = !this.#watcher;
    if (isFirst) this.#showScene(false);
    if (changed.has('effect') || changed.has('direction')) this.#watch();
    if (!isFirst && changed.has('scene')) this.#showScene(true);
  }

  protected override render() {
    // A template may arrive after the name of its scene.
    return html`<slot @slotchange=${() => this.#showScene(false)}></slot>`;
  }

  #watch(): void {
    if (this.isConnected)
      (this.#watcher ??= new SceneWatcher(this, () => this.performUpdate())).watch(this.#options());
  }

  #options(): WatchOptions {
    const directions = ['forward', 'backward'] as const;
    const direction =
      tryOrReport(() => parseKeyword('direction', this.direction, directions)) ?? 'forward';
    const effects = tryOrReport(() => {
      const { effect } = this;
      if (effect && typeof effect !== 'string')
        return { change: checkEffect(effect), swap: effect };
      const name = normalizeKeyword(effect ?? '');
      if (!name || name === 'auto') return undefined;
      const named = effectOf(namedTransition(effect), direction);
      return { change: name === 'none' ? named : together(named, changeBounds()), swap: named };
    });
    return { change: auto(), swap: fadeThrough(), ...effects, direction };
  }

  #showScene(isAsked: boolean): void {
    const name = this.scene?.trim() ?? '';
    const templates = [
      ...this.querySelectorAll<HTMLTemplateElement>(':scope > template[data-scene]'),
    ];
    const names = templates.map(({ dataset }) => dataset.scene!.trim());
    const template = templates[names.map(normalizeKeyword).indexOf(normalizeKeyword(name))];
    if (name && !template) {
      const isLate =
        !this.hasUpdated &&
        this.querySelector(':scope > :is(template, [data-scene])') &&
        document.readyState !== 'loading';
      const message = `<motion-scene scene="${name}"> has no <template data-scene> of that name. It has: ${names.join(', ') || 'none'}.`;
      if (isAsked || isLate) console.error(new SegueError('unknown-scene', message));
      return;
    }
    if (template === this.#template) return;

    this.#watcher?.remember();
    for (const node of this.#stamped) node.remove();
    const content = template && document.importNode(template.content, true);
    this.#template = template;
    this.#stamped = [...(content?.childNodes ?? [])];
    template?.after(content!);
    this.#watcher?.flush();
  }
}
