import { lazyFeature, type LazyFeature } from '../support/lazy-feature.js';

/** Bundlers need each path written out, to give each tag its own chunk. */
const LOADERS: Record<string, () => Promise<unknown>> = {
  'container-transform': () => import('../elements/container-transform/define.js'),
  'fab-morph': () => import('../elements/fab-morph/define.js'),
  'motion-scene': () => import('../elements/motion-scene/define.js'),
  'nav-page': () => import('../elements/nav-page/define.js'),
  'nav-pager': () => import('../elements/nav-pager/define.js'),
  'nav-search': () => import('../elements/nav-search/define.js'),
  'nav-snackbar': () => import('../elements/nav-snackbar/define.js'),
  'palette-scope': () => import('../elements/palette-scope/define.js'),
  'pull-refresh': () => import('../elements/pull-refresh/define.js'),
  'reveal-panel': () => import('../elements/reveal-panel/define.js'),
  'tinted-icon': () => import('../elements/tinted-icon/define.js'),
};

/** The tags that the autoloader fetches when they appear, by name. Loading one defines it. */
export const LAZY_TAGS: ReadonlyMap<string, LazyFeature<unknown>> = new Map(
  Object.entries(LOADERS).map(([name, loader]) => [name, lazyFeature(loader, `<${name}>`)]),
);

/** The lazy tags that are links when they have a `route`. */
export const LINK_TAGS = 'container-transform, fab-morph';

/** A destination that needs the code of `<nav-page>`, even if the document has no such tag. */
export const FETCH_DESTINATION = "nav-destination[fetch]:not([fetch='false' i])";
