import type { Action } from '../../navigation/commands/commands.js';
import type { SavedState } from '../../navigation/stack/saved-state.js';
import type { Session } from '../browser/session-store.js';
import { unknownStep, type Step, type Trail } from './follow-commit.js';
import type { HistoryRecord } from './record.js';
import { readTraversal } from './traversal.js';

/** How to pick a session up again in a new document. */
export interface Resumption {
  action: Action;
  records: Step[];
  trail: Trail;
}

/** The step that a record stands for. */
export function stepOf({ tab, entries }: HistoryRecord): Step {
  const [id = '', url = ''] = entries.at(-1) ?? [];
  return { id, tab, url };
}

function fromRecord(record: HistoryRecord): Resumption {
  const { tab, index } = record;
  const records = Array.from({ length: index }, unknownStep);
  for (const [id, url, at] of record.entries) {
    if (at >= 0 && at < index) records[at] = { id, tab, url };
  }
  records.push(stepOf(record));
  const entries = [...new Map(record.entries.map(([id, url]) => [id, { id, url }])).values()];
  const saved: SavedState = { version: 1, tab, stacks: [{ tab, entries }] };
  return { action: { type: 'restore', saved }, records, trail: [...records] };
}

function fromSession(record: HistoryRecord, session: Session): Resumption | undefined {
  const { saved, index } = session;
  const records = [...session.records];
  const trail = records.slice(0, index + 1);
  if (record.index === index) {
    const isCurrent = trail.at(-1)?.id === stepOf(record).id;
    return isCurrent ? { action: { type: 'restore', saved }, records, trail } : undefined;
  }
  if (record.index >= records.length) return undefined;

  // The user came back from another site to some other record than the one they left from.
  const live = new Set(saved.stacks.flatMap(({ entries }) => entries.map(({ id }) => id)));
  const traversal = readTraversal(trail, records, record.index, live);
  const action: Action = { type: 'restore', saved, then: traversal?.action };
  return { action, records, trail: traversal?.trail ?? [] };
}

/** Resumes from storage where that agrees with the record, and else from the record alone. */
export const resume = (record: HistoryRecord, session: Session | undefined): Resumption =>
  (session && fromSession(record, session)) ?? fromRecord(record);
