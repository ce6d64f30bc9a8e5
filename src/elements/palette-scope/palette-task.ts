import { absoluteUrl, extractPalette, isSettled, LOAD_MEND } from '../../color/extract-palette.js';
import { cachedPalette, cacheKey } from '../../color/palette-cache.js';
import type { Palette, PaletteAlgorithm, SchemeName } from '../../color/types.js';
import { paletteColors } from '../../color/variables/palette-variables.js';
import type * as Schemes from '../../color/variables/scheme-variables.js';
import { wrapError, type SegueError } from '../../support/segue-error.js';
import type { Declarations } from '../../theme/css-text.js';
import { candidateUrls } from './image-watcher.js';

/** What a scope wants colours for. */
export interface Wish {
  source?: string | HTMLImageElement;
  algorithm: PaletteAlgorithm;
  scheme?: SchemeName;
  /** Whether work may start now. A cached palette is shown either way. */
  isDue: boolean;
}

export interface Outcome {
  palette: Palette | null;
  colors: Declarations;
  error?: SegueError;
}

let schemes: typeof Schemes | undefined;

async function loadSchemes(): Promise<void> {
  schemes ??= await import('../../color/variables/scheme-variables.js').catch((error: unknown) => {
    throw wrapError('load-failed', 'The code for scheme did not load', error, LOAD_MEND);
  });
}

function outcomeOf(palette: Palette, scheme: SchemeName | undefined): Outcome {
  const isExact = scheme && CSS.supports('color', 'light-dark(red, red)');
  const roles = isExact && schemes?.solvedScheme(palette, scheme);
  return { palette, colors: { ...paletteColors(palette), ...roles } };
}

/** Turns a scope's latest wish into colours. Each wish aborts the work for the one before. */
export class PaletteTask {
  readonly #show: (outcome: Outcome) => void;
  #wish = '';
  #isSettled = true;
  #work?: AbortController;
  #waiting: (() => void)[] = [];

  constructor(show: (outcome: Outcome) => void) {
    this.#show = show;
  }

  /** Whether anyone waits on `settled()`. */
  get isAwaited(): boolean {
    return this.#waiting.length > 0;
  }

  /** Resolves when the latest wish has its outcome, or the task stops. */
  settled(): Promise<void> {
    return new Promise((resolve) => (this.#isSettled ? resolve() : this.#waiting.push(resolve)));
  }

  update({ source, algorithm, scheme, isDue }: Wish): void {
    const image = typeof source === 'string' ? undefined : source;
    const isLoading = !!image && !isSettled(image);
    const urls = !source ? [] : image ? urlsOf(image, isLoading) : [source as string];
    const wish = source ? [algorithm, scheme, isLoading, ...urls].join(' ') : '';

    if (wish !== this.#wish) {
      this.#wish = wish;
      this.#isSettled = false;
      this.#abort();
      if (!source) return this.#settle({ palette: null, colors: {} });

      const keys = urls.map((url) => cacheKey(absoluteUrl(url), { algorithm }));
      const cached = keys.map(cachedPalette).find(Boolean);
      const outcome = cached && outcomeOf(cached, scheme);
      const isWhole = cached && (!scheme || schemes?.solvedScheme(cached, scheme));
      if (outcome && isWhole && !isLoading) return this.#settle(outcome);
      if (outcome) this.#show(outcome);
    }

    if (!source || this.#isSettled || isLoading || wish !== this.#wish) return;
    if (!isDue) this.#abort();
    else if (!this.#work) void this.#run(source, algorithm, scheme);
  }

  /** Gives up for now. The next `update` takes up whatever is left. */
  stop(): void {
    this.#abort();
    this.#release();
  }

  async #run(source: string | HTMLImageElement, algorithm: PaletteAlgorithm, scheme?: SchemeName) {
    const { signal } = (this.#work = new AbortController());
    const [extracted, loaded] = await Promise.allSettled([
      extractPalette(source, { algorithm, signal }),
      scheme && loadSchemes(),
    ]);
    if (scheme && extracted.status === 'fulfilled' && !signal.aborted) {
      await schemes?.solveScheme(extracted.value, scheme);
    }
    if (signal.aborted) return;
    if (extracted.status === 'rejected') {
      return this.#settle({ palette: null, colors: {}, error: extracted.reason as SegueError });
    }
    // Without the scheme's code, the roles that CSS derives are the nearest thing.
    const error = loaded.status === 'rejected' ? (loaded.reason as SegueError) : undefined;
    this.#settle({ ...outcomeOf(extracted.value, scheme), error });
  }

  #settle(outcome: Outcome): void {
    this.#isSettled = true;
    this.#work = undefined;
    this.#release();
    this.#show(outcome);
  }

  #abort(): void {
    this.#work?.abort();
    this.#work = undefined;
  }

  #release(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}

const urlsOf = (image: HTMLImageElement, isLoading: boolean) =>
  isLoading ? candidateUrls(image) : [image.currentSrc];
