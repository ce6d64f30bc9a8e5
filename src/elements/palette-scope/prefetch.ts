import { paletteEngine, schemeSolver } from '../../color/lazy.js';
import { barTinting } from './tint/lazy.js';

/**
 * Prefetches the code for the scopes in `root`'s templates. A scope fetches its own code once it
 * is connected, but one in a destination's template is connected only as its screen opens.
 */
export function prefetchForTemplatesIn(root: ParentNode): void {
  for (const { content } of root.querySelectorAll<HTMLTemplateElement>('template')) {
    // A `<template>` inside SVG is an unknown element, which has no content.
    if (!content) continue;
    if (content.querySelector('palette-scope')) paletteEngine.prefetch();
    if (content.querySelector('palette-scope[scheme]')) schemeSolver.prefetch();
    if (content.querySelector('palette-scope[tint-bars]')) barTinting.prefetch();
    prefetchForTemplatesIn(content);
  }
}
