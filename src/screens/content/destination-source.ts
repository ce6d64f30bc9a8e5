import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import type { Entry } from '../../navigation/types.js';

export type Mount = (entry: Entry, container: HTMLElement) => unknown;

/** What the screens read of a `<nav-destination>`. */
export interface DestinationSource extends HTMLElement {
  readonly src?: string | undefined;
  readonly component?: string | undefined;
  readonly mount?: Mount | undefined;
  readonly snapPoints?: string | undefined;
  readonly handleLabel?: string | undefined;
  readonly appBar?: string | undefined;
}

/** The tag that declared a visit's destination. */
export const sourceOf = ({ destination }: StackEntry): DestinationSource =>
  (destination.options as unknown as { source: DestinationSource }).source;
