import { describeUnknownOption, SegueError } from '../../support/segue-error.js';

/** The options of a `<nav-snackbar>`'s `show()`. */
export interface SnackbarOptions {
  /** The label of the message's one button, such as `Undo`. By default there is no button. */
  action?: string | undefined;
  /**
   * How long the message shows, in milliseconds. Defaults to 4000, or to 10000 with an `action`.
   * With `Infinity` it stays until it is dismissed, and has a close button.
   */
  duration?: number | undefined;
  /** Withdraws the message when it aborts, whether that is showing or still waiting. */
  signal?: AbortSignal | undefined;
}

/** How a message ended: `ok` is true only if its action was pressed. */
export type SnackbarResult = { ok: true } | { ok: false };

/** What a message says, and for how long. */
export interface MessageContent {
  readonly text: string;
  readonly action: string | undefined;
  readonly duration: number;
}

/** Material's short and long durations. */
const DURATION_MS = 4000;
const DURATION_WITH_ACTION_MS = 10_000;

/**
 * Checks the arguments of `show()`, and fills in the defaults.
 *
 * @throws A `bad-option` error that names the argument which is wrong.
 */
export function readMessage(text: unknown, options: unknown): MessageContent {
  if (!isText(text)) fail('The text', text, 'Pass the words to show, such as "Saved".');
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    fail('The second argument', options, 'Pass options, such as { action: "Undo" }.');
  }
  const unknown = describeUnknownOption(options, ['action', 'duration', 'signal']);
  if (unknown) throw new SegueError('bad-option', `<nav-snackbar> show(): ${unknown}`);

  const { action, duration, signal } = options as Record<string, unknown>;
  if (action !== undefined && !isText(action)) {
    fail('"action"', action, 'Give the label of the button, and await show() to hear of a press.');
  }
  if (duration !== undefined && !(typeof duration === 'number' && duration > 0)) {
    fail('"duration"', duration, 'Give milliseconds above 0, or Infinity for it to stay.');
  }
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    fail('"signal"', signal, 'Give the signal of an AbortController.');
  }
  return { text, action, duration: duration ?? (action ? DURATION_WITH_ACTION_MS : DURATION_MS) };
}

const isText = (value: unknown): value is string => typeof value === 'string' && !!value.trim();

function fail(subject: string, value: unknown, hint: string): never {
  const message = `<nav-snackbar> show(): ${subject} cannot be ${describe(value)}. ${hint}`;
  throw new SegueError('bad-option', message);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value ? 'an object' : String(value);
}
