import { html, LitElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { auto } from '../../motion/effects/auto.js';
import { changeBounds } from '../../motion/effects/change/change-bounds.js';
import { together } from '../../motion/effects/combine.js';
import { resolveTransitionEagerly } from '../../motion/effects/eager-transitions.js';
import { checkEffect } from '../../motion/effects/effect.js';
import { effectOf } from '../../motion/effects/transition-effect.js';
import { fadeThrough } from '../../motion/effects/visibility/fade-through.js';
import type { Run } from '../../motion/run/run.js';
import type { SceneSettings } from '../../motion/scene/baseline.js';
import { SceneWatcher } from '../../motion/scene/scene-watcher.js';
import type { Direction, Effect } from '../../motion/types.js';
import { normalizeKeyword, parseKeyword } from '../../support/attribute-values.js';
import { SegueError, tryOrReport } from '../../support/segue-error.js';
import { watchUncovering } from '../../support/watch-uncovering.js';
import { renderEarly } from '../internal/render-early.js';
import { styles } from './styles.js';

const DIRECTIONS = ['forward', 'backward'] as const;

/**
 * Use it around a list or a panel that a framework renders, where you cannot wrap the update in
 * `transition()`. Only elements are animated, so wrap bare text in one. A removed child stays in the
 * DOM, `inert`, until its exit is over.
 *
 * @summary Animates its children as they are added, removed, hidden and moved, by any code.
 *
 * @slot - The children to animate, and any `<template data-scene>` elements.
 *
 * @example
 * ```html
 * <motion-scene scene="idle" effect="fade-through">
 *   <template data-scene="idle"><button>Upload</button></template>
 *   <template data-scene="busy"><progress aria-label="Uploading"></progress></template>
 * </motion-scene>
 * ```
 */
export class MotionScene extends LitElement {
  static override styles = styles;

  /**
   * How children enter and leave: `auto`, or the name of a transition. The other children move into
   * place. The property also takes an effect object. Defaults to `auto`.
   */
  @property() effect: string | Effect = 'auto';

  /** The direction of an effect that has one, such as `shared-axis-x`. Defaults to `forward`. */
  @property() direction: Direction = 'forward';

  /** The name of the `<template data-scene>` child to show. By default, no template is shown. */
  @property() scene?: string;

  /**
   * A value that identifies the content, such as the current path. When it changes, the next change
   * of content is animated as one screen replacing another, even if the same elements are reused.
   */
  @property({ attribute: 'content-key' })
  set contentKey(key: string | number | null | undefined) {
    // This cannot wait for the next update, because the old content may be overwritten by then.
    if (String(key ?? '') !== String(this.#contentKey ?? '')) this.#watcher?.expectSwap();
    this.#contentKey = key;
  }
  get contentKey(): string | number | null | undefined {
    return this.#contentKey;
  }

  #contentKey: string | number | null | undefined;
  #watcher: SceneWatcher | undefined;
  #connection: AbortController | undefined;
  /** The template of the scene that is shown, and the nodes that were cloned from it. */
  #shownTemplate: HTMLTemplateElement | undefined;
  #shownNodes: ChildNode[] = [];

  /**
   * The animation in progress, which you can pause, seek or finish. It is `null` when nothing is
   * moving.
   */
  get run(): Run | null {
    return this.#watcher?.run ?? null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    renderEarly(this, () => this.render());
    if (this.hasUpdated) this.#watch();
    this.#connection = new AbortController();
    // What was measured in a covered screen counted as hidden.
    watchUncovering(this, () => this.#watcher?.updateBaseline(), this.#connection.signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#watcher?.stop();
  }

  protected override update(changed: PropertyValues<this>): void {
    super.update(changed);
    // The first scene is shown before watching starts, so that it is not animated.
    const isFirstScene = !this.#watcher;
    if (isFirstScene) this.#showSceneIfPresent();
    if (changed.has('effect') || changed.has('direction')) this.#watch();
    if (!isFirstScene && changed.has('scene') && !this.#showScene()) this.#reportUnknownScene();
  }

  protected override render() {
    return html`<slot @slotchange=${this.#showSceneIfPresent}></slot>`;
  }

  #watch(): void {
    if (!this.isConnected) return;
    // A pending update is flushed before a change plays, so that an `effect` set with it applies.
    this.#watcher ??= new SceneWatcher(this, () => this.performUpdate());
    this.#watcher.watch(this.#readSettings());
  }

  /** An invalid `direction` or `effect` is reported, and its default is used. */
  #readSettings(): SceneSettings {
    const direction =
      tryOrReport(() => parseKeyword('direction', this.direction, DIRECTIONS)) ?? 'forward';
    return tryOrReport(() => settingsFor(this.effect, direction)) ?? settingsFor('auto', direction);
  }

  /**
   * Shows the scene, but allows for a template that a parser or a framework has yet to add. The name
   * is reported only if, at the first update, the page has loaded and other templates are there.
   */
  #showSceneIfPresent(): void {
    if (this.#showScene() || this.hasUpdated || document.readyState === 'loading') return;
    if (this.querySelector(':scope > :is(template, [data-scene])')) this.#reportUnknownScene();
  }

  /** Shows the template that `scene` names. Returns false, and changes nothing, if there is none. */
  #showScene(): boolean {
    const name = this.#sceneName;
    const template = this.#templates.find(
      (candidate) => normalizeKeyword(sceneNameOf(candidate)) === normalizeKeyword(name),
    );
    if (name && !template) return false;
    if (template === this.#shownTemplate) return true;

    this.#watcher?.updateBaseline();
    for (const node of this.#shownNodes) node.remove();
    this.#shownTemplate = template;
    this.#shownNodes = [];
    if (template) {
      const content = document.importNode(template.content, true);
      this.#shownNodes = [...content.childNodes];
      template.after(content);
    }
    this.#watcher?.flush();
    return true;
  }

  #reportUnknownScene(): void {
    const names = this.#templates.map(sceneNameOf).join(', ') || 'none';
    const message = `<motion-scene scene="${this.#sceneName}"> has no <template data-scene> of that name. It has: ${names}.`;
    console.error(new SegueError('unknown-scene', message));
  }

  get #sceneName(): string {
    return this.scene?.trim() ?? '';
  }

  get #templates(): HTMLTemplateElement[] {
    return [...this.querySelectorAll<HTMLTemplateElement>(':scope > template[data-scene]')];
  }
}

function sceneNameOf(template: HTMLTemplateElement): string {
  return template.dataset.scene?.trim() ?? '';
}

/** Converts a value of the `effect` property. Throws if it is not an effect or the name of one. */
function settingsFor(effect: string | Effect, direction: Direction): SceneSettings {
  if (effect && typeof effect !== 'string') {
    return { changeEffect: checkEffect(effect), swapEffect: effect, direction };
  }
  // Removing the attribute sets the property to `null`.
  const name = normalizeKeyword(effect ?? '') || 'auto';
  if (name === 'auto') return { changeEffect: auto(), swapEffect: fadeThrough(), direction };

  const namedEffect = effectOf(resolveTransitionEagerly(effect), direction);
  const changeEffect = name === 'none' ? namedEffect : together(namedEffect, changeBounds());
  return { changeEffect, swapEffect: namedEffect, direction };
}
