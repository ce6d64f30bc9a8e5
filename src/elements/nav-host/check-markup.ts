import { contentKind } from '../../screens/content/content.js';
import { parseKeyword } from '../../support/attribute-values.js';
import { SegueError, tryOrReport } from '../../support/segue-error.js';

const checked = new WeakSet<Element>();

/** Reports, once for each tag, the slips in markup that would otherwise fail in silence. */
export function checkMarkup(source: HTMLElement, report: (error: unknown) => void): void {
  if (checked.has(source)) return;
  checked.add(source);
  const route = source.getAttribute('route') ?? '';
  const complain = (problem: string) =>
    report(new SegueError('bad-markup', `<${source.localName} route="${route}"> ${problem}`));

  for (const name of ['guard', 'load', 'mount']) {
    if (!source.hasAttribute(name)) continue;
    complain(
      `has a "${name}" attribute, which does nothing. Set its ${name} property to a function.`,
    );
  }
  if (source.localName !== 'nav-destination') return;
  const inner = [...source.querySelectorAll('nav-destination')];
  if (inner.some((other) => other.closest('nav-host') === source.closest('nav-host'))) {
    complain('holds another destination. Close it, and the tags in it: "/>" closes nothing.');
  }
  tryOrReport(
    () => parseKeyword('app-bar', source.getAttribute('app-bar'), ['hidden', 'shown']),
    report,
  );
  const names = contentKind(source) === 'children' ? (route.match(/(?<=:)[\w-]+/g) ?? []) : [];
  const unfilled = names.find((name) => source.textContent.includes(`[[${name}]]`));
  if (unfilled) complain(`shows [[${unfilled}]] as it is. Put its content in a <template>.`);
}
