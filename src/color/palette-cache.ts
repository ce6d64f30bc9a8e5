import { abortable } from './async.js';
import type { Palette, Recipe } from './types.js';

/** How many palettes are kept. The least recently used go first. */
const CAPACITY = 256;
/** A `data:` URL holds its whole image, so each stretch of this length counts as a further palette. */
const KEY_LENGTH_PER_PALETTE = 32_768;

interface Extraction {
  result: Promise<Palette>;
  controller: AbortController;
  callers: number;
}

const kept = new Map<string, Palette>();
const running = new Map<string, Extraction>();
let load = 0;

const weightOf = (key: string) => Math.ceil(key.length / KEY_LENGTH_PER_PALETTE);

export const cacheKey = (image: string, { algorithm, region }: Recipe): string =>
  `${algorithm} ${region ? Object.values(region).join() : ''} ${image}`;

export function cachedPalette(key: string): Palette | undefined {
  const palette = kept.get(key);
  if (palette) {
    kept.delete(key);
    kept.set(key, palette);
  }
  return palette;
}

function keep(key: string, palette: Palette): void {
  if (kept.has(key) || weightOf(key) > CAPACITY) return;
  kept.set(key, palette);
  load += weightOf(key);
  for (const oldest of kept.keys()) {
    if (load <= CAPACITY) break;
    kept.delete(oldest);
    load -= weightOf(oldest);
  }
}

/** Runs `extract` once for all who ask for `key`, and aborts it only when all of them have left. */
export async function extractOnce(
  key: string,
  extract: (signal: AbortSignal) => Promise<Palette>,
  signal?: AbortSignal,
): Promise<Palette> {
  signal?.throwIfAborted();
  const cached = cachedPalette(key);
  if (cached) return cached;

  const controller = new AbortController();
  const extraction = running.get(key) ?? {
    result: extract(controller.signal),
    controller,
    callers: 0,
  };
  running.set(key, extraction);
  extraction.callers++;
  try {
    const palette = await abortable(extraction.result, signal);
    keep(key, palette);
    return palette;
  } finally {
    if (--extraction.callers === 0) {
      running.delete(key);
      extraction.controller.abort();
    }
  }
}
