import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { entryOf } from '../../screens/content/context.js';
import { allHosts, hostsAround, type HostView } from '../../screens/hosts.js';
import type { HostPages } from '../host-pages.js';
import type { PageScreen } from '../page-screen.js';
import { hasSamePath } from '../page-urls.js';
import { follow, post } from './post.js';
import { watchPresses } from './repeats.js';
import { readSubmission, urlOf, type Submission } from './submission.js';

const pagesByHost = new WeakMap<HostView, HostPages>();

/** Starts to send the forms that lead to a host's `fetch` destinations. */
export function watchForms(pages: HostPages): void {
  pagesByHost.set(pages.host, pages);
  watchPresses();
  // On the window, the app's own listeners come first. But the event does not leave a shadow root.
  const root = pages.host.element.getRootNode();
  (root instanceof ShadowRoot ? root : window).addEventListener('submit', handleSubmit);
}

function handleSubmit(event: Event): void {
  const form = event.target;
  if (event.defaultPrevented || !(form instanceof HTMLFormElement)) return;
  // An event that a script has made up sends nothing.
  if (!event.isTrusted) return;
  const hosts = [...hostsAround(form), ...allHosts().filter((host) => host.ownsHistory)];
  const [pages] = hosts.flatMap((host) => pagesByHost.get(host) ?? []);
  if (!pages) return;

  const entry = entryOf(form);
  const screen = entry ? pages.screenOf(entry) : undefined;
  const submission = readSubmission(event as SubmitEvent, screen?.page?.url ?? location.href);
  if (!submission || !pages.urls.match(submission.action.href)?.destination.options.pages) return;

  if (!submission.isPost) {
    event.preventDefault();
    get(pages, submission, screen);
  } else if (screen?.element) {
    // A POST from outside the pages, such as to sign out, is left to reload the whole document.
    event.preventDefault();
    post(pages, submission, screen).catch((error) => pages.core.report(error));
  }
}

/** Goes to the URL that a GET form asks for. If that is its own screen's, it does so in place. */
function get(pages: HostPages, submission: Submission, screen: PageScreen | undefined): void {
  const match = pages.urls.match(urlOf(submission));
  const entry = (screen?.entry ?? pages.core.snapshot.current) as StackEntry | null;
  if (!match) return location.assign(urlOf(submission));
  screen?.edits.forget(screen.edits.of(submission.form));
  if (entry?.destination !== match.destination || !hasSamePath(entry.url, match.url)) {
    void follow(pages, submission, match.url);
  } else if (match.url === entry.url) {
    void entry.reload();
  } else {
    entry.setMatch(match);
  }
}
