// The exports are split into three files to work around two behaviours of esbuild. If an app uses
// one name from a list of re-exports, esbuild loads up front every module in that list that a lazy
// chunk also needs. And if such a module is re-exported directly with `export *`, a bundle without
// code splitting never runs it.
export * from './public/core.js';
export * from './public/effects.js';
export * from './public/transform.js';
