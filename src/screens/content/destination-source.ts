import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import type { DestinationOptions, Entry } from '../../navigation/types/index.js';

/** Renders an entry into its container. It may return a clean-up function, or a promise of one. */
export type Mount = (entry: Entry, container: HTMLElement) => unknown;

/** The properties of a `<nav-destination>` that decide what its screens show. */
export interface DestinationSource extends HTMLElement {
  readonly src?: string | undefined;
  readonly fetch?: boolean | undefined;
  readonly initial?: boolean | undefined;
  readonly component?: string | undefined;
  readonly mount?: Mount | undefined;
  readonly snapPoints?: string | undefined;
  readonly handleLabel?: string | undefined;
  readonly swipeDismiss?: boolean | undefined;
  readonly appBar?: string | undefined;
}

/** The options that a `<nav-host>` gives its navigator for each `<nav-destination>`. */
export interface DeclaredDestination extends DestinationOptions {
  readonly source: DestinationSource;
}

/** The tag that declared an entry's destination. In a host, every destination has one. */
export function sourceOf(entry: Pick<StackEntry, 'destination'>): DestinationSource {
  return (entry.destination.options as DeclaredDestination).source;
}
