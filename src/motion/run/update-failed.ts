import { wrapError } from '../../support/segue-error.js';

/** The error with which a run fails when the app's update throws or rejects. */
export function updateFailedError(cause: unknown): Error {
  return wrapError('update-failed', 'The update failed', cause, 'Nothing was animated.');
}
