import type { Tags } from './tags.js';

/** The events that a tag takes listeners for. A destination's bubble to its graph and its host. */
export type EventsOf<Tag extends keyof Tags> = Tags[Tag]['events'] &
  (Tag extends 'nav-host' | 'nav-graph' ? Tags['nav-destination']['events'] : unknown);

/** The keywords that an attribute takes beyond the values of its property. */
type KeywordsOf<Name> = Name extends 'swipe-back' ? 'always' : never;

/** Narrows each value to what an attribute can carry. A boolean makes it present or absent. */
type Attributes<Values> = {
  [Name in keyof Values]: Extract<Values[Name], string | number | boolean> | KeywordsOf<Name>;
};

/**
 * What can be written on a tag: its properties, and attributes with other names, like `swipe-back`.
 */
export type PropsOf<Tag extends keyof Tags> = Partial<
  Tags[Tag]['properties'] & Attributes<Tags[Tag]['attributes']>
>;

/** `onnavchange` and so on, as React and Svelte spell listeners on a custom element. */
export type ListenersOf<Tag extends keyof Tags> = {
  [Name in keyof EventsOf<Tag> & string as `on${Name}`]?: (
    event: EventsOf<Tag>[Name] & { currentTarget: Tags[Tag]['element'] },
  ) => void;
};

/** A framework's attributes for any element, and a tag's `Own`, which win where names clash. */
export type Merged<Base, Own> = Omit<Base, keyof Own> & Own;
