import type { HTMLAttributes, PublicProps } from 'vue';
import type { EventsOf, Merged, PropsOf } from '../tag-props.js';
import type { Tags } from '../tags.js';

/** A tag's listeners as Vue's tools name them: `@navchange` is the prop `onNavchange`. */
export type VueListeners<Tag extends keyof Tags> = {
  [Name in keyof EventsOf<Tag> & string as `on${Capitalize<Name>}`]?: (
    event: EventsOf<Tag>[Name],
  ) => void;
};

/** Segue's tags for Vue's tools, which read a tag's type from a constructor's `$props`. */
export type VueTags = {
  [Tag in keyof Tags]: new () => Tags[Tag]['element'] & {
    $props: Merged<HTMLAttributes, PropsOf<Tag> & VueListeners<Tag>> & PublicProps;
  };
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalComponents extends VueTags {}
}
