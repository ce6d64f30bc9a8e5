// What `HistorySync` and the code in this folder, which is loaded late, know of each other.
import type { Action } from '../../navigation/commands/commands.js';
import type { NavigatorCore } from '../../navigation/navigator-core.js';
import type { Address } from '../browser/address.js';
import type { HistoryPort, LocationChange } from '../browser/port.js';
import type { HistoryItem, HistoryItems } from '../model/item.js';
import type { Reconciler, RecordContent } from '../reconciler.js';

export interface SharingContext {
  core: NavigatorCore;
  port: HistoryPort;
  address: Address;
  reconciler: Reconciler;
  /** The `HistorySync`, which documents these members. */
  sync: {
    readonly url: string | undefined;
    readonly link: string | undefined;
    handleLocationChange(change: LocationChange): void;
    dispatch(action: Action, desired: HistoryItems): void;
    contentFor(item: HistoryItem): RecordContent;
  };
  /** Called when a link has gone to a fragment of the current screen. */
  onFragment(fragment: string): void;
}

export interface OutsideWriteHandler {
  /** The index of the current record, by its address, if a script's state has replaced Segue's. */
  findOverwrittenRecord(): number | undefined;
  /**
   * Handles a record that the browser has just made, for a fragment link or for a typed URL.
   *
   * @returns `false` if the current record is no such record.
   */
  handleNewRecord(navigationType: LocationChange['navigationType']): boolean;
  /**
   * Handles a traversal between two records of the current entry.
   *
   * @returns Whether another script pushed one of them. Scrolling is then left to that script.
   */
  handleMoveWithinEntry(previous: HistoryItem): boolean;
}

export interface Sharing {
  writes: OutsideWriteHandler;
  pushes: {
    /** The desired item that the user means by going to a record, given the deferred pushes. */
    itemIndexOf(recordIndex: number): number;
  };
  /** Is told of each change first, and returns `false` if that change has been handled already. */
  hearLocationChange(change: LocationChange): boolean;
}
