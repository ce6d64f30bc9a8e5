// Apps that were written when `data` and a guard's arguments were `unknown`. They must still compile.
import { memo, type ComponentProps, type ReactNode } from 'react';
import { Destination, useEntry } from '../../../src/frameworks/react/index.js';
import type { DestinationProps } from '../../../src/frameworks/react/index.js';
import type { ArgsOf, Entry, Guard, RouteLike } from '../../../src/navigation/index.js';
import { fetchPlace, place, type Place } from './places.js';

type PlaceEntry = Entry<ArgsOf<typeof place>>;

declare const requireSession: Guard;
declare const track: (entry: Entry) => void;
declare const titleOf: (entry: PlaceEntry) => string;
declare const render: (entry: PlaceEntry) => ReactNode;
declare const loadAnything: (entry: Entry) => unknown;

// Casts, and functions that know nothing of the data.
<Destination
  route={place}
  load={({ args }) => fetchPlace(args.id)}
  label={({ data }) => (data as Place).name}
>
  {(entry) => {
    track(entry);
    return (entry.data as Place).name;
  }}
</Destination>;
<Destination route={place} label={titleOf} load={({ args }) => fetchPlace(args.id)}>
  {render}
</Destination>;
<Destination route={place} load={loadAnything}>
  {({ data }) => (data as Place).name}
</Destination>;
<Destination route="/" load={() => fetch('/api').then((response) => response.json())}>
  {({ data }) => (data as Place[]).map(({ name }) => name)}
</Destination>;
<Destination route="/" load={() => (Math.random() ? fetchPlace(7) : Promise.resolve('none'))} />;
<Destination route="/" load={() => {}} />;
<Destination route="/" load={() => new Promise((resolve) => setTimeout(resolve))} />;
<Destination route="/" load={() => fetchPlace(7).catch(() => null)} />;
<Destination<typeof place> route={place} load={({ args }) => fetchPlace(args.id)} />;
(useEntry<typeof place>(place).data as Place).name.trim();

// Guards for any route, and arguments that the route does not declare.
<Destination route={place} guard={requireSession} />;
<Destination
  route={place}
  guard={(navigation) => {
    const { to } = navigation;
    track(to);
    to.setArgs({ source: undefined });
    return to.args.invitation === 'yes' || (to.args.id as number) > 0 || requireSession(navigation);
  }}
/>;

// Components that wrap `Destination`.
export function Private<R extends RouteLike>({ guard, ...props }: DestinationProps<R>) {
  const both: Guard = async (navigation) =>
    (await requireSession(navigation)) ?? guard?.(navigation);
  return <Destination {...props} guard={both} />;
}
export const Plain = (props: DestinationProps) => <Destination {...props} />;
export const Derived = (props: ComponentProps<typeof Destination>) => <Plain {...props} />;
export const Memoised = memo(Destination);
export const Renamed: <R extends RouteLike>(props: DestinationProps<R>) => ReactNode = Destination;

export interface PlaceProps extends DestinationProps<typeof place> {
  guard: Guard;
}
const props: PlaceProps = { route: place, guard: requireSession, load: () => fetchPlace(7) };
<Destination {...props} />;
