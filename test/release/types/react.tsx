// What React's `Destination` infers. Vue's and Svelte's need their own compilers, and are checked
// with the examples, in ../examples/mistakes.
import type { ReactiveElement } from 'lit';
import type { ComponentProps } from 'react';
import type { NavDestination } from '../../../src/elements/nav-destination/nav-destination.js';
import { Destination, useEntry } from '../../../src/frameworks/react/index.js';
import type { DestinationProps } from '../../../src/frameworks/react/index.js';
import type { ArgsOf, Entry, Guard } from '../../../src/navigation/index.js';
import { fetchPlace, place, user, type Place } from './places.js';
import { same } from './same.js';

// `data` is what `load` resolves to, in the label, the children and a subscriber.
<Destination
  route={place}
  load={({ args, data }) => {
    same<unknown>()(data);
    return fetchPlace(args.id);
  }}
  label={({ data }) => {
    same<Place | undefined>()(data);
    return data?.name ?? '';
  }}
>
  {(entry) => {
    same<Entry<{ id: number }, Place>>()(entry);
    entry.subscribe(({ data }) => same<Place | undefined>()(data));
    return entry.data?.name;
  }}
</Destination>;
<Destination route={place} load={() => fetchPlace(7)}>
  {/* @ts-expect-error A screen whose load has failed has no data. */}
  {({ data }) => data.name}
</Destination>;
<Destination route={place} load={() => fetchPlace(7)}>
  {/* @ts-expect-error A place has no title. */}
  {({ data }) => data?.title}
</Destination>;
<Destination
  route="/"
  load={() => 7}
  // @ts-expect-error The label wants other data than the load gives.
  label={({ data }: Entry<object, Place>) => `${data?.name}`}
/>;

// A load may answer at once, or only sometimes, and needs no `route()`.
<Destination route="/" load={() => [7]}>
  {({ data }) => void same<number[] | undefined>()(data)}
</Destination>;
<Destination route={place} load={({ args }) => (args.id ? fetchPlace(args.id) : args.id)}>
  {({ data }) => void same<Place | number | undefined>()(data)}
</Destination>;
<Destination route="/">{({ data }) => void same<unknown>()(data)}</Destination>;

// TypeScript reads the props in order, so a label that comes first settles `data` as unknown.
<Destination
  route={place}
  label={({ args }) => `${args.id}`}
  load={({ args }) => fetchPlace(args.id)}
>
  {({ data }) => void same<unknown>()(data)}
</Destination>;

// A guard's `to` is an entry of the route, and a guard that comes first does not hide the data.
<Destination
  route={place}
  guard={({ from, to }) => {
    same<number>()(to.args.id);
    same<unknown>()(to.args.undeclared);
    same<Entry | null>()(from);
  }}
  load={({ args }) => fetchPlace(args.id)}
>
  {({ data }) => void same<Place | undefined>()(data)}
</Destination>;
declare const keepOutOf13: Guard<ArgsOf<typeof place>>;
<Destination route={place} guard={keepOutOf13} />;
<nav-destination route={place} guard={keepOutOf13} />;
// @ts-expect-error The guard is another route's.
<Destination route={user} guard={keepOutOf13} />;
// @ts-expect-error An int is not a string.
<Destination route={place} guard={({ to }) => to.args.id.startsWith('7')} />;

// The events of a nested host bubble to the tag too, so their entry may be of any route.
<Destination route={place} onnaventer={({ entry }) => same<Entry>()(entry)} />;

// The hook is told what the data is.
same<Place | undefined>()(useEntry<typeof place, Place>(place).data);
same<Place | undefined>()(useEntry<typeof place, ReturnType<typeof fetchPlace>>(place).data);
same<unknown>()(useEntry(place).data);

// A component that wraps `Destination` can pass all of this on.
function Screen<R extends typeof place, D>(props: DestinationProps<R, D, ArgsOf<R>>) {
  return <Destination {...props} />;
}
<Screen route={place} guard={({ to }) => to.args.id > 0} load={({ args }) => fetchPlace(args.id)}>
  {({ data }) => void same<Place | undefined>()(data)}
</Screen>;

// Every property of the tag is a prop, apart from its content.
type OwnProperty = Exclude<keyof NavDestination, keyof ReactiveElement>;
declare const missing: Exclude<OwnProperty, keyof ComponentProps<typeof Destination>>;
same<'component' | 'fetch' | 'mount'>()(missing);
<Destination route="/" appBar="large" subtitle="Near you" hideOnScroll="app-bar nav-bar" />;
<Destination route="/" presentation="fullscreen" navBar="hidden" swipeDismiss />;
<Destination route="/" placeholder={<p>Choose a place.</p>} />;
// @ts-expect-error There is no such app bar.
<Destination route="/" appBar="tall" />;
