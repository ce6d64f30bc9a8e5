import type { NavigatorCore } from '../../../navigation/navigator-core.js';
import { checkTable, declarationChecks } from '../../../navigation/routes/check-table.js';
import { RouteTable } from '../../../navigation/routes/route-table.js';
import type { RouteLike } from '../../../navigation/routes/route.js';
import { contentKindOf } from '../../../screens/content/content.js';
import type { BarAttributes } from '../../../screens/hosts.js';
import { parseKeyword, splitKeywords } from '../../../support/attribute-values.js';
import { SegueError, tryOrReport } from '../../../support/segue-error.js';
import { flattenMembers, type Member } from '../read-members.js';

/** Properties that take a function, and so cannot be set by an attribute. */
const CALLBACK_PROPERTIES = ['guard', 'load', 'mount'];
/** The name of each `:argument` in a route. */
const ARGUMENT_NAME = /(?<=:)[\w-]+/g;
/** A binding that reads the entry, such as `[[data.name]]`. */
const ENTRY_BINDING = /(?<=\[\[)(data|state|graph|extras|meta|error)\.[\w.]+(?=\]\])/;

const checkedTags = new WeakSet<Element>();

/**
 * Reports the mistakes in a host's members, and in the route table that was built from them. That
 * table took them on trust, so if any is faulty, it is built again without that one.
 */
export function checkMarkup(
  core: NavigatorCore,
  members: readonly Member[],
  start: RouteLike | undefined,
): void {
  const report = (error: unknown) => core.report(error);
  if (!areSound(members))
    core.configure({ destinations: members, start }, report, declarationChecks);
  for (const { source } of flattenMembers(members)) checkMember(source, report);
  checkTable(core.table, start, report);
}

function areSound(members: readonly Member[]): boolean {
  const errors: unknown[] = [];
  new RouteTable(members, (error) => errors.push(error), declarationChecks);
  return !errors.length;
}

/**
 * Reports the mistakes in a `<nav-destination>` or `<nav-graph>` that would otherwise fail
 * silently. Each tag is checked once.
 */
function checkMember(tag: HTMLElement, report: (error: unknown) => void): void {
  if (checkedTags.has(tag)) return;
  checkedTags.add(tag);
  const route = tag.getAttribute('route') ?? '';
  const reportProblem = (problem: string) =>
    report(new SegueError('bad-markup', `<${tag.localName} route="${route}"> ${problem}`));

  for (const name of CALLBACK_PROPERTIES) {
    if (!tag.hasAttribute(name)) continue;
    reportProblem(
      `has a "${name}" attribute, which does nothing. Set its ${name} property to a function.`,
    );
  }
  if (tag.localName !== 'nav-destination') return;

  if (holdsDestination(tag)) {
    reportProblem('holds another destination. Close it, and the tags in it: "/>" closes nothing.');
  }
  if (contentKindOf(tag) === 'fetch' && route.trim() === '*') {
    reportProblem(
      'is the not-found screen, to which no link leads. To fetch any URL, use route="/*path".',
    );
  }
  checkBarAttributes(tag as BarAttributes, report);
  const unfilled = findUnfilledBinding(tag, route);
  if (unfilled) reportProblem(`shows [[${unfilled}]] as it is. Put its content in a <template>.`);
}

function checkBarAttributes(tag: BarAttributes, report: (error: unknown) => void): void {
  const check = (name: string, value: string | undefined, keywords: string[]) =>
    tryOrReport(() => parseKeyword(name, value, keywords), report);
  check('app-bar', tag.appBar, ['hidden', 'shown', 'medium', 'large', 'overlay']);
  check('nav-bar', tag.navBar, ['hidden', 'shown']);

  const barNames = splitKeywords(tag.hideOnScroll);
  for (const name of barNames) check('hide-on-scroll', name, ['app-bar', 'nav-bar']);
  if (tag.hideOnScroll != null && !barNames.length) {
    const message = 'hide-on-scroll names no bar. Give it app-bar, nav-bar, or both.';
    report(new SegueError('bad-attribute', message));
  }
}

/** Whether a destination contains another of the same host, as it does when it is left unclosed. */
function holdsDestination(destination: Element): boolean {
  const host = destination.closest('nav-host');
  // The checks may come after its screens have been made, and their content is not its markup.
  const inner = [
    ...destination.querySelectorAll(
      ':scope > nav-destination, :scope > :not([data-screen]) nav-destination',
    ),
  ];
  return inner.some((other) => other.closest('nav-host') === host);
}

/** A binding in the text of plain children, where bindings are not filled. */
function findUnfilledBinding(destination: HTMLElement, route: string): string | undefined {
  if (contentKindOf(destination) !== 'children') return undefined;
  const text = destination.textContent;
  const argument = route.match(ARGUMENT_NAME)?.find((name) => text.includes(`[[${name}]]`));
  return argument ?? ENTRY_BINDING.exec(text)?.[0];
}
