import type { Entry } from '../../navigation/types/index.js';
import type { HostView } from '../../screens/hosts.js';

/** What a document says about itself, outside its `<nav-page>`. */
export interface Head {
  readonly title: string;
  readonly lang: string;
  readonly dir: string;
  /** Copies of its description and its canonical link. */
  readonly tags: readonly Element[];
  /** The content of its `<meta name="segue-version">`. */
  readonly version: string | undefined;
}

const FOLLOWING_TAGS = 'meta[name=description i], link[rel~=canonical i]';

export function readHead(source: Document): Head {
  const { lang, dir } = source.documentElement;
  const tags = [...source.querySelectorAll(FOLLOWING_TAGS)].map((tag) => document.importNode(tag));
  return { title: source.title, lang, dir, tags, version: versionOf(source) };
}

const versionOf = (source: Document): string | undefined =>
  source.querySelector<HTMLMetaElement>('meta[name=segue-version i]')?.content.trim();

/** Whether a page comes from another deploy than the document, whose styles and scripts may not fit. */
export const isFromOtherVersion = ({ version }: Head): boolean =>
  version !== undefined && version !== versionOf(document);

/**
 * Has the document describe a host's top screen from now on. The host sets the title itself.
 *
 * @param headOf Gives nothing for an entry that is not a server page.
 */
export function followHead(host: HostView, headOf: (entry: Entry) => Head | undefined): void {
  let applied: Head | undefined;
  host.watch(() => {
    const top = host.shown.at(-1);
    if (!top || !host.ownsHistory || headOf(top) === applied) return;
    applied = headOf(top);
    applyHead(applied);
  });
}

function applyHead(head: Head | undefined): void {
  for (const tag of document.querySelectorAll(FOLLOWING_TAGS)) tag.remove();
  if (!head) return;
  document.head.append(...head.tags);
  const root = document.documentElement;
  // The direction belongs to the language. While that stays, the app may have set its own.
  if (head.lang && head.lang !== root.lang) Object.assign(root, { lang: head.lang, dir: head.dir });
}
