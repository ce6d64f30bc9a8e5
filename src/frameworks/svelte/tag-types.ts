import type { HTMLAttributes } from 'svelte/elements';
import type { ListenersOf, Merged, PropsOf } from '../tag-props.js';
import type { Tags } from '../tags.js';

/** The attributes of each of Segue's tags in Svelte's markup. */
export type SvelteTags = {
  [Tag in keyof Tags]: Merged<
    HTMLAttributes<Tags[Tag]['element']>,
    PropsOf<Tag> & ListenersOf<Tag>
  >;
};

declare module 'svelte/elements' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface SvelteHTMLElements extends SvelteTags {}
}
