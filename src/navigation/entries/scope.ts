import { SegueError, tryOrReport } from '../../support/segue-error.js';
import { isJson, isPlainObject } from '../json.js';
import { MAX_STATE_LENGTH } from '../limits.js';
import type { GraphScope, Scope } from '../types/index.js';

type State = Scope['state'];

/** What a scope needs from its navigator. */
export interface ScopeOwner {
  report(error: unknown): void;
  /** Called when something that `save()` includes has changed. */
  notifyUpdate(): void;
}

/** Returns a deeply frozen copy of `state`, with `partial` merged into it. */
function mergeState(state: State, partial: unknown): State {
  if (!isPlainObject(partial)) {
    throw new SegueError('bad-state', 'setState() takes an object, such as { draft: "…" }.');
  }
  // Each value is checked as a property, where `undefined` is allowed and removes the key.
  const badKey = Object.keys(partial).find((key) => !isJson({ value: partial[key] }));
  if (badKey !== undefined) {
    throw new SegueError(
      'bad-state',
      `The state "${badKey}" is not JSON, so a reload would lose it. Store plain values, and keep the rest in model().`,
    );
  }
  const json = JSON.stringify({ ...state, ...partial });
  if (json.length > MAX_STATE_LENGTH) {
    throw new SegueError(
      'state-too-large',
      `A state of ${json.length} characters is over the limit of ${MAX_STATE_LENGTH}. Store a key to the data instead.`,
    );
  }
  return JSON.parse(json, (_key, value: unknown) => Object.freeze(value)) as State;
}

/** Calls the model's `Symbol.dispose` or `dispose` method, if it has one. */
function disposeModel(model: unknown): void {
  // Not every browser has `Symbol.dispose`.
  const { dispose: key = 'dispose' } = Symbol as { dispose?: symbol };
  const members = model as Record<string | symbol, unknown> | null | undefined;
  const method = members?.[key] ?? members?.dispose;
  if (typeof method === 'function') method.call(model);
}

/** State, models and an abort signal that end together. Entries and graph scopes both extend it. */
export class DisposableScope implements Scope {
  #state: State;
  readonly #models = new Map<unknown, unknown>();
  readonly #controller = new AbortController();
  readonly #owner: ScopeOwner;

  constructor(owner: ScopeOwner, state?: State) {
    this.#owner = owner;
    this.#state = state ? mergeState({}, state) : Object.freeze({});
  }

  get state(): State {
    return this.#state;
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  setState(partial: Record<string, unknown>): void {
    this.assignState(partial);
    this.#owner.notifyUpdate();
  }

  /** Changes the state, and tells nobody. */
  protected assignState(partial: Record<string, unknown>): void {
    this.#state = mergeState(this.#state, partial);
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
    // The newest model goes first, since it may depend on older ones.
    for (const model of [...this.#models.values()].reverse()) {
      tryOrReport(
        () => disposeModel(model),
        (error) => this.#owner.report(error),
      );
    }
    this.#models.clear();
  }
}

/** An entry, as the graph scopes around it see it. */
interface ScopeMember {
  /** Called when the state of one of those scopes has changed. */
  notifySubscribers(): void;
}

/**
 * The scope that the entries of a graph share. It counts them, and is disposed with the last one.
 * The root scope, which has no parent, belongs to the navigator and is never disposed.
 */
export class SharedScope extends DisposableScope implements GraphScope {
  /** The graph's route. It is empty for the root scope. */
  readonly route: string;
  readonly parent: SharedScope | null;
  /** The entries in this scope, and in the scopes inside it. */
  readonly #members = new Set<ScopeMember>();

  constructor(owner: ScopeOwner, route: string, parent: SharedScope | null, state?: State) {
    super(owner, state);
    this.route = route;
    this.parent = parent;
  }

  /** This scope and those around it, outermost first, without the root scope. */
  get chain(): SharedScope[] {
    return this.parent ? [...this.parent.chain, this] : [];
  }

  override setState(partial: Record<string, unknown>): void {
    super.setState(partial);
    for (const member of [...this.#members]) member.notifySubscribers();
  }

  /** Keeps this scope and those around it alive until `member` is released. */
  retain(member: ScopeMember): void {
    this.#members.add(member);
    this.parent?.retain(member);
  }

  release(member: ScopeMember): void {
    this.#members.delete(member);
    if (this.parent && !this.#members.size) this.dispose();
    this.parent?.release(member);
  }
}
