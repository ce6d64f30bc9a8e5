import { abortable } from './async.js';
import type { ExtractionSettings, Palette } from './types.js';

/** How many palettes are kept. The least recently used one is evicted first. */
const CAPACITY = 256;
/** A long key, such as a `data:` URL, uses up one of those places for every so many characters. */
const KEY_LENGTH_PER_PALETTE = 32_768;

/** An extraction in progress, which everyone who asks for its key shares. */
interface SharedExtraction {
  result: Promise<Palette>;
  controller: AbortController;
  callerCount: number;
}

/** A Map keeps its order of insertion, so the least recently used palette comes first. */
const palettes = new Map<string, Palette>();
let totalWeight = 0;

const extractions = new Map<string, SharedExtraction>();

const blobIds = new WeakMap<Blob, string>();
let blobCount = 0;

/** The key of a palette. `imageId` is an absolute URL, or what `blobId` gives. */
export function cacheKey(imageId: string, { algorithm, region }: ExtractionSettings): string {
  const regionText = region ? Object.values(region).join() : '';
  return `${algorithm} ${regionText} ${imageId}`;
}

/** A name for a Blob that does not keep the Blob in memory. */
export function blobId(blob: Blob): string {
  let id = blobIds.get(blob);
  if (!id) {
    blobCount++;
    id = `Blob ${blobCount}`;
    blobIds.set(blob, id);
  }
  return id;
}

/** The palette for `key`, if there is one. It becomes the most recently used. */
export function cachedPalette(key: string): Palette | undefined {
  const palette = palettes.get(key);
  if (palette) {
    palettes.delete(key);
    palettes.set(key, palette);
  }
  return palette;
}

/**
 * Gives the cached palette for `key`, or else runs `extract` once for everyone who asks meanwhile.
 * A caller's `signal` rejects only that caller's promise. The work is aborted when no caller is left.
 */
export async function extractOnce(
  key: string,
  extract: (signal: AbortSignal) => Promise<Palette>,
  signal?: AbortSignal,
): Promise<Palette> {
  signal?.throwIfAborted();
  const cached = cachedPalette(key);
  if (cached) return cached;

  let extraction = extractions.get(key);
  if (!extraction) {
    const controller = new AbortController();
    extraction = { result: extract(controller.signal), controller, callerCount: 0 };
    extractions.set(key, extraction);
  }

  extraction.callerCount++;
  try {
    const palette = await abortable(extraction.result, signal);
    store(key, palette);
    return palette;
  } finally {
    extraction.callerCount--;
    if (extraction.callerCount === 0) {
      extractions.delete(key);
      extraction.controller.abort();
    }
  }
}

function store(key: string, palette: Palette): void {
  if (palettes.has(key) || weightOf(key) > CAPACITY) return;
  palettes.set(key, palette);
  totalWeight += weightOf(key);
  for (const oldestKey of palettes.keys()) {
    if (totalWeight <= CAPACITY) break;
    palettes.delete(oldestKey);
    totalWeight -= weightOf(oldestKey);
  }
}

function weightOf(key: string): number {
  return Math.ceil(key.length / KEY_LENGTH_PER_PALETTE);
}
