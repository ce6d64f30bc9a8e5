import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { ListenersOf, Merged, PropsOf } from '../tag-props.js';
import type { Tags } from '../tags.js';

export type ReactTags = {
  [Tag in keyof Tags]: Merged<
    DetailedHTMLProps<HTMLAttributes<Tags[Tag]['element']>, Tags[Tag]['element']>,
    PropsOf<Tag> & ListenersOf<Tag>
  >;
};

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type */
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends ReactTags {}
  }
}
