import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { ListenersOf, Merged, PropsOf } from '../tag-props.js';
import type { Tags } from '../tags.js';

interface ClassAttribute {
  /** The tag's classes on React 18, which does not translate `className` on a custom element. */
  class?: string;
}

/** The props of each of Segue's tags in JSX. */
export type ReactTags = {
  [Tag in keyof Tags]: Merged<
    DetailedHTMLProps<HTMLAttributes<Tags[Tag]['element']>, Tags[Tag]['element']>,
    PropsOf<Tag> & ListenersOf<Tag> & ClassAttribute
  >;
};

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type */
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends ReactTags {}
  }
}
