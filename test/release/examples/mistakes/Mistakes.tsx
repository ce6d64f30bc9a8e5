import { Destination, useEntry } from 'segue-elements/react';
import { placeRoute } from './places';

export function Mistakes() {
  const id: number = useEntry(placeRoute).args.id;
  const other = useEntry(placeRoute).args.wrong;
  return (
    <nav-host keep={id} swipe-back onnaventer={({ entry }) => entry.url}>
      <nav-host history="wrong" />
      <nav-host wrong="" />
      <nav-host onnavchange={(event) => event.wrong} />
      <fab-morph size="wrong" />
      <Destination route={placeRoute} load={({ args }) => args.id.toFixed()} meta={{ other }} />
      <Destination route={placeRoute} load={({ args }) => args.wrong} />
      <Destination route={placeRoute}>{({ args }) => args.wrong}</Destination>
      <Destination route="/" presentation="wrong" />
    </nav-host>
  );
}
