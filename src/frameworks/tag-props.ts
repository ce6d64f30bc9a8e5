import type { Tags } from './tags.js';

/** A screen's events bubble, so the tags around it take listeners for them too. */
export type EventsOf<Tag extends keyof Tags> = Tags[Tag]['events'] &
  (Tag extends 'nav-host' | 'nav-graph' ? Tags['nav-destination']['events'] : unknown);

/** Only text survives in an attribute; a boolean makes it present or absent. */
type Attributes<Values> = {
  [Name in keyof Values]: Extract<Values[Name], string | number | boolean>;
};

/** What can be written on a tag: its properties, and the attributes that are spelt otherwise. */
export type PropsOf<Tag extends keyof Tags> = Partial<
  Tags[Tag]['properties'] & Attributes<Tags[Tag]['attributes']>
>;

/** `onnavchange` and so on, as React and Svelte spell listeners on a custom element. */
export type ListenersOf<Tag extends keyof Tags> = {
  [Name in keyof EventsOf<Tag> & string as `on${Name}`]?: (
    event: EventsOf<Tag>[Name] & { currentTarget: Tags[Tag]['element'] },
  ) => void;
};

/** A framework's attributes for any element, with `Own` taking the place of those it shares. */
export type Merged<Base, Own> = Omit<Base, keyof Own> & Own;
