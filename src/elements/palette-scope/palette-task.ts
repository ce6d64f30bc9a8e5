import { absoluteUrl, isSettled, possibleUrls } from '../../color/image/image-element.js';
import type { ImageInput } from '../../color/image/image-input.js';
import { paletteEngine, schemeSolver } from '../../color/lazy.js';
import type { Palette, PaletteAlgorithm, SchemeName } from '../../color/types.js';
import type { SegueError } from '../../support/segue-error.js';
import type { Declarations } from '../../theme/css-text.js';

/** The colours that a scope wants. */
export interface PaletteRequest {
  /** A URL, or an image that has a source. */
  source: string | HTMLImageElement;
  algorithm: PaletteAlgorithm;
  scheme?: SchemeName;
}

export interface PaletteResult {
  palette: Palette | null;
  /** The CSS variables to set. With none, the scope shows its fallback colours. */
  variables: Declarations;
  error?: SegueError;
}

const NO_PALETTE: PaletteResult = { palette: null, variables: {} };

/** The errors that an outage can cause. Any other would only happen again. */
const TEMPORARY_ERRORS: readonly string[] = ['image-missing', 'load-failed'];

/** Turns a scope's latest request into colours. A new request cancels the work for the last one. */
export class PaletteTask {
  readonly #callback: (result: PaletteResult) => void;
  /** Identifies the latest request. It is empty when there is none. */
  #requestKey = '';
  /** Whether the latest request has its final result. */
  #isComplete = true;
  /** The error of the latest request's last result. */
  #error?: SegueError;
  #hasPalette = false;
  #wasNeeded = false;
  /** Cancels the work in progress, if there is any. */
  #controller?: AbortController;
  #waiters: (() => void)[] = [];

  /** @param callback Gets the result of each request, and before that any cached approximation. */
  constructor(callback: (result: PaletteResult) => void) {
    this.#callback = callback;
  }

  /** Whether the latest request has given a palette, if only an approximate one, or has failed. */
  get hasOutcome(): boolean {
    return this.#hasPalette || !!this.#error;
  }

  /** Resolves when the latest request has its result, or when the task is stopped. */
  whenComplete(): Promise<void> {
    if (this.#isComplete) return Promise.resolve();
    return new Promise((resolve) => this.#waiters.push(resolve));
  }

  /**
   * Takes the scope's current request. A cached palette is shown at once. An image is read only while
   * `isNeeded` is true or someone waits in `whenComplete()`. One that failed is read again each time
   * that `isNeeded` becomes true.
   */
  update(request: PaletteRequest | undefined, isNeeded: boolean): void {
    if (isNeeded && !this.#wasNeeded) this.allowRetry();
    this.#wasNeeded = isNeeded;

    const key = request ? keyOf(request) : '';
    if (key !== this.#requestKey) {
      this.#requestKey = key;
      this.#begin(request);
    }
    // The callback may have led to a newer request.
    if (!request || key !== this.#requestKey || this.#isComplete || isLoading(request)) return;

    if (!isNeeded && this.#waiters.length === 0) this.#cancel();
    else if (!this.#controller) void this.#run(request);
  }

  /** Lets `update()` do the work again, if it has failed for a reason that may have passed. */
  allowRetry(): void {
    if (this.#error && TEMPORARY_ERRORS.includes(this.#error.code)) this.#isComplete = false;
  }

  /** Cancels the work and releases everyone who waits. The next `update()` starts it again. */
  stop(): void {
    this.#cancel();
    this.#releaseWaiters();
  }

  #begin(request: PaletteRequest | undefined): void {
    this.#cancel();
    this.#isComplete = false;
    this.#hasPalette = false;
    this.#error = undefined;
    if (!request) {
      this.#complete(NO_PALETTE);
      return;
    }

    const { scheme } = request;
    paletteEngine.prefetch();
    if (scheme) schemeSolver.prefetch();

    const palette = findCachedPalette(request);
    if (!palette) return;
    this.#hasPalette = true;
    const result = resultFor(palette, scheme);
    const needsScheme = scheme && !schemeSolver.loaded?.solvedScheme(palette, scheme);
    // An image that is still loading may yet choose another file.
    if (needsScheme || isLoading(request)) this.#callback(result);
    else this.#complete(result);
  }

  async #run(request: PaletteRequest): Promise<void> {
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    const result = await fulfillRequest(request, signal);
    if (!signal.aborted) this.#complete(result);
  }

  #complete(result: PaletteResult): void {
    this.#isComplete = true;
    this.#controller = undefined;
    this.#releaseWaiters();
    // A missing image in a list would otherwise be reported each time that it is scrolled past.
    const isSameFailure = !!result.error && result.error.code === this.#error?.code;
    this.#hasPalette = !!result.palette;
    this.#error = result.error;
    this.#callback(isSameFailure ? { ...result, error: undefined } : result);
  }

  #cancel(): void {
    this.#controller?.abort();
    this.#controller = undefined;
  }

  #releaseWaiters(): void {
    for (const resolve of this.#waiters.splice(0)) resolve();
  }
}

function isLoading({ source }: PaletteRequest): boolean {
  return typeof source !== 'string' && !isSettled(source);
}

function urlsOf({ source }: PaletteRequest): string[] {
  return typeof source === 'string' ? [source] : possibleUrls(source);
}

/** Requests with the same key have the same result. */
function keyOf(request: PaletteRequest): string {
  return [request.algorithm, request.scheme, isLoading(request), ...urlsOf(request)].join(' ');
}

function findCachedPalette(request: PaletteRequest): Palette | undefined {
  // The cache is part of the engine, so nothing is cached before that has loaded.
  return urlsOf(request)
    .map((url) => paletteEngine.loaded?.cachedPaletteForUrl(absoluteUrl(url), request.algorithm))
    .find(Boolean);
}

/** Reads the image and solves its scheme. It never rejects: an error is part of the result. */
async function fulfillRequest(
  request: PaletteRequest,
  signal: AbortSignal,
): Promise<PaletteResult> {
  const { scheme } = request;
  const [extraction, solver] = await Promise.allSettled([
    readPalette(request, signal),
    scheme ? schemeSolver.load() : undefined,
  ]);
  if (extraction.status === 'rejected') {
    return { ...NO_PALETTE, error: extraction.reason as SegueError };
  }

  const palette = extraction.value;
  if (solver.status === 'rejected') {
    // Without the solver, the roles that CSS derives from the accent are the nearest thing.
    return { ...resultFor(palette, scheme), error: solver.reason as SegueError };
  }
  if (scheme && !signal.aborted) await solver.value?.solveScheme(palette, scheme);
  return resultFor(palette, scheme);
}

async function readPalette(
  { source, algorithm }: PaletteRequest,
  signal: AbortSignal,
): Promise<Palette> {
  // The URL is taken first, because the image or the base URL may change while the engine loads.
  const input: ImageInput =
    typeof source === 'string'
      ? { kind: 'url', url: absoluteUrl(source) }
      : { kind: 'url', url: source.currentSrc, element: source };
  const engine = await paletteEngine.load();
  return engine.extract(input, { algorithm }, signal);
}

/** The variables of a palette, with the roles of `scheme` if those have been solved. */
function resultFor(palette: Palette, scheme: SchemeName | undefined): PaletteResult {
  const variables = { ...paletteEngine.loaded?.paletteVariables(palette) };
  // Each role of a scheme is a `light-dark()` colour.
  if (scheme && CSS.supports('color', 'light-dark(red, red)')) {
    Object.assign(variables, schemeSolver.loaded?.solvedScheme(palette, scheme));
  }
  return { palette, variables };
}
