import type { Command } from '../../navigation/commands/commands.js';
import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { withoutFragment } from '../../navigation/routes/app-url.js';
import type { Match } from '../../navigation/routes/route-table.js';
import { stackOf } from '../../navigation/stack/state.js';
import type { NavigateOptions } from '../../navigation/types/index.js';
import type { EventHost } from '../../screens/events.js';
import { linkCommand } from '../../screens/links/link-command.js';
import { tryFocus } from '../../support/composed-tree.js';
import { SegueError, wrapError } from '../../support/segue-error.js';
import type { EditSnapshot } from '../edits.js';
import type { HostPages } from '../host-pages.js';
import type { PageScreen } from '../page-screen.js';
import { hasSamePath } from '../page-urls.js';
import { focusPage } from '../redraw.js';
import { postForm, type Answer } from '../response/request.js';
import { claimPress } from './repeats.js';
import { bodyOf, optionsElementOf, type Submission } from './submission.js';

const NO_CONTENT = 204;
const OPT_OUT_HINT = 'give the form data-route="false"';

/** The forms that have been sent, and whose answers are not on screen yet. */
const busyForms = new WeakSet<HTMLFormElement>();

/** Sends a POST form, unless it is on its way already, and shows what the server answers. */
export async function post(
  pages: HostPages,
  submission: Submission,
  screen: PageScreen,
): Promise<void> {
  const { form } = submission;
  if (busyForms.has(form) || !claimPress()) return;
  busyForms.add(form);
  form.setAttribute('aria-busy', 'true');
  try {
    await new FormPost(pages, submission, screen).run();
  } finally {
    busyForms.delete(form);
    form.removeAttribute('aria-busy');
  }
  // A list beside the form is in view, so it is brought up to date now.
  pages.core.notifyUpdate();
}

/** Navigates as a link with the form's `data-route-…` options would, or else with `overrides`. */
export function follow(
  { core, host }: HostPages,
  submission: Submission,
  route: string,
  overrides?: Partial<Command>,
): Promise<boolean> {
  const link = { element: optionsElementOf(submission), route };
  const command = linkCommand(link, core, host.shown as StackEntry[]);
  const source = submission.submitter ?? submission.form;
  return core.reportRejection(core.dispatch({ ...command, source, ...overrides }));
}

/** One POST, from its request until its answer is on screen. */
class FormPost {
  readonly #pages: HostPages;
  readonly #submission: Submission;
  readonly #screen: PageScreen;
  /** The changes that are being sent. They count as unsent until the server has taken them. */
  readonly #sentEdits: EditSnapshot;

  constructor(pages: HostPages, submission: Submission, screen: PageScreen) {
    this.#pages = pages;
    this.#submission = submission;
    this.#screen = screen;
    this.#sentEdits = screen.edits.of(submission.form);
  }

  async run(): Promise<void> {
    const { core } = this.#pages;
    const topAtStart = core.snapshot.current;
    const answer = await this.#send();
    if (!answer) return;

    if (answer.isRedirected) {
      const hasUserMovedOn = core.isBusy || core.snapshot.current !== topAtStart;
      await this.#followRedirect(answer, hasUserMovedOn);
    } else if (answer.page) {
      await this.#showInPlace(answer);
    } else {
      this.#screen.isStale = false;
      if (answer.status !== NO_CONTENT) this.#refuse(answer);
      this.#screen.edits.forget(this.#sentEdits);
    }
  }

  async #send(): Promise<Answer | undefined> {
    const { core, host } = this.#pages;
    const { action } = this.#submission;
    core.preloads?.clear();
    try {
      const answer = await postForm(
        host.element as EventHost,
        action.href,
        bodyOf(this.#submission),
      );
      if (answer) this.#pages.markAllStale();
      return answer;
    } catch (cause) {
      // The server may have acted on it all the same.
      this.#pages.markAllStale();
      this.#screen.isStale = false;
      const hint = `It was not sent again. If it redirects to another site, ${OPT_OUT_HINT}.`;
      throw wrapError(
        'submit-failed',
        `The form for ${action.pathname} got no answer`,
        cause,
        hint,
      );
    } finally {
      core.preloads?.clear();
    }
  }

  /** A browser could show this answer, but only by sending the form a second time. */
  #refuse({ status }: Answer): never {
    throw new SegueError(
      'submit-failed',
      `The form for ${this.#submission.action.pathname} was answered with status ${status} and no <nav-page>. Answer with a page or a redirect. For a download, ${OPT_OUT_HINT}.`,
    );
  }

  /** Draws a page that came with no redirect, which is how a server reports mistakes. */
  async #showInPlace(answer: Answer): Promise<void> {
    const { entry } = this.#screen;
    // A server cannot fill a file field in again.
    this.#screen.edits.forget(this.#sentEdits.filter(([field]) => !field.matches('[type=file]')));
    await this.#pages.showIn(entry, answer);
    const { element } = this.#screen;
    if (element && this.#pages.host.shown.includes(entry)) this.#showMistake(element);
  }

  #showMistake(page: HTMLElement): void {
    const { form } = this.#submission;
    const fields = [
      ...page.querySelectorAll('[aria-invalid=true i]'),
      // Another form may have required fields that are rightly empty.
      ...(form.isConnected ? form : page).querySelectorAll(':invalid:not(form, fieldset)'),
    ];
    const mistake = fields.find(tryFocus) ?? page.querySelector('[role=alert]');
    if (mistake) {
      mistake.scrollIntoView({ block: 'center' });
    } else if (!page.querySelector('form')) {
      // It is another page altogether, such as a word of thanks.
      focusPage(page);
      this.#pages.host.scrollToTop();
    }
  }

  async #followRedirect(answer: Answer, hasUserMovedOn: boolean): Promise<void> {
    const pages = this.#pages;
    const { entry } = this.#screen;
    const target = pages.urls.targetOf(answer);
    const isSignIn = !!answer.page?.asksForPassword && !this.#screen.page?.asksForPassword;
    // If the session has expired, the server has not taken what was typed.
    if (!isSignIn) this.#screen.edits.forget(this.#sentEdits);

    const existing = target && this.#findOnStack(target);
    if (existing === entry) return pages.showIn(entry, answer, target);
    if (hasUserMovedOn) return;
    if (!target) return location.assign(answer.url);

    const { url } = target;
    const navigate = (options: NavigateOptions): Command => ({
      action: { type: 'navigate', url, options },
    });
    // Asking for a result keeps a sheet on the stack, for the sign-in's own redirect to return to.
    const signIn = isSignIn ? { ...navigate({}), resolveResult() {} } : undefined;
    const pop = existing && navigate({ popUpTo: existing, singleTop: true });
    pages.offer(url, answer);
    await follow(pages, this.#submission, url, pop ?? signIn);
    await (pages.core.snapshot.current as StackEntry).loading;
  }

  /** The form's own entry, or one beneath it, that has the target's URL or at least its path. */
  #findOnStack({ url, destination }: Match): StackEntry | undefined {
    const { entry } = this.#screen;
    const stack = stackOf(this.#pages.core.state);
    const candidates = [...stack.slice(0, Math.max(stack.indexOf(entry), 0)), entry].filter(
      (other) => other.destination === destination && hasSamePath(other.url, url),
    );
    const isExact = (other: StackEntry) => withoutFragment(other.url) === withoutFragment(url);
    return candidates.findLast(isExact) ?? candidates.at(-1);
  }
}
