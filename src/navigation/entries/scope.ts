import { SegueError } from '../../support/segue-error.js';
import { isJson, isPlainObject } from '../json.js';
import { MAX_STATE_SIZE } from '../limits.js';
import type { GraphScope, Scope } from '../types.js';

type State = Scope['state'];
type Model = Partial<Record<string | symbol, () => void>> | null | undefined;

export interface ScopeOwner {
  report(error: unknown): void;
  /** Something that `save()` includes has changed. */
  touch(): void;
}

function mergeState(state: State, partial: unknown): State {
  if (!isPlainObject(partial)) {
    throw new SegueError('bad-state', 'setState() takes an object, such as { draft: "…" }.');
  }
  const key = Object.keys(partial).find((name) => !isJson({ value: partial[name] }));
  if (key !== undefined) {
    throw new SegueError(
      'bad-state',
      `The state "${key}" is not JSON, so a reload would lose it. Store plain values, and keep the rest in model().`,
    );
  }
  const json = JSON.stringify({ ...state, ...partial });
  if (json.length > MAX_STATE_SIZE) {
    throw new SegueError(
      'state-too-large',
      `A state of ${json.length} characters is over the limit of ${MAX_STATE_SIZE}. Store a key to the data instead.`,
    );
  }
  return JSON.parse(json, (_, value: unknown) => Object.freeze(value)) as State;
}

/** State, models and a signal with one lifetime. */
export class Lifetime implements Scope {
  #state: State;
  readonly #models = new Map<unknown, unknown>();
  readonly #controller = new AbortController();
  readonly #owner: ScopeOwner;

  constructor(owner: ScopeOwner, state: State = {}) {
    this.#owner = owner;
    this.#state = mergeState({}, state);
  }

  get state(): State {
    return this.#state;
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  setState(partial: Record<string, unknown>): void {
    this.#state = mergeState(this.#state, partial);
    this.#owner.touch();
  }

  model<T>(key: unknown, create: (signal: AbortSignal) => T): T {
    if (!this.#models.has(key)) {
      if (this.signal.aborted) {
        throw new SegueError(
          'disposed',
          'model() was called after disposal, so nothing would dispose the model. Check signal.aborted first.',
        );
      }
      this.#models.set(key, create(this.signal));
    }
    return this.#models.get(key) as T;
  }

  dispose(): void {
    this.#controller.abort();
    const { dispose = 'dispose' } = Symbol as { dispose?: symbol };
    for (const model of [...this.#models.values()].reverse() as Model[]) {
      try {
        const method = model?.[dispose] ?? model?.dispose;
        if (typeof method === 'function') method.call(model);
      } catch (error) {
        this.#owner.report(error);
      }
    }
    this.#models.clear();
  }
}

/** An entry, as the scopes around it know it. */
interface Holder {
  changed(): void;
}

/** A graph's scope, which lasts until the last entry that holds it is disposed. */
export class GraphLifetime extends Lifetime implements GraphScope {
  readonly route: string;
  readonly parent: GraphLifetime | null;
  readonly #holders = new Set<Holder>();

  constructor(owner: ScopeOwner, route: string, parent: GraphLifetime | null, state?: State) {
    super(owner, state);
    this.route = route;
    this.parent = parent;
  }

  /** This scope and those around it, outermost first, without the navigator's own. */
  get chain(): GraphLifetime[] {
    return this.parent ? [...this.parent.chain, this] : [];
  }

  override setState(partial: Record<string, unknown>): void {
    super.setState(partial);
    for (const holder of [...this.#holders]) holder.changed();
  }

  hold(holder: Holder): void {
    this.#holders.add(holder);
    this.parent?.hold(holder);
  }

  /** The navigator's own scope, which has no parent, outlives its entries. */
  release(holder: Holder): void {
    this.#holders.delete(holder);
    if (this.parent && !this.#holders.size) this.dispose();
    this.parent?.release(holder);
  }
}
