// The exports are in groups because of esbuild. It loads up front every module that a used list of
// names mentions, if a lazy chunk needs that module too; and with `export *` straight from such a
// module, a bundle without splitting never runs it.
export * from './public/core.js';
export * from './public/effects.js';
export * from './public/transform.js';
