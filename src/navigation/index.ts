export { SegueError } from '../support/segue-error.js';
export type { Arg } from './routes/arg-types.js';
export { arg } from './routes/arg.js';
export { createNavigator } from './create-navigator.js';
export { route, type ArgsOf, type Route, type RouteLike } from './routes/route.js';
export type { SavedState } from './stack/saved-state.js';
export type {
  BackOptions,
  DestinationOptions,
  Entry,
  GraphOptions,
  GraphScope,
  Guard,
  Lifecycle,
  Nav,
  NavigateOptions,
  Navigation,
  NavigatorOptions,
  NavKind,
  NavResult,
  NavSnapshot,
  Presentation,
  Scope,
} from './types/index.js';
