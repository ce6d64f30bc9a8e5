import { Destination, useEntry } from 'segue-elements/react';
import { placeOf, placeRoute } from './places';

const fetchPlace = async (id: number) => placeOf(id);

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
      <Destination route={placeRoute} guard={({ to }) => to.args.id > 0} />
      <Destination route={placeRoute} guard={({ to }) => to.args.id === 'wrong'} />
      <Destination route={placeRoute} load={({ args }) => fetchPlace(args.id)}>
        {({ data }) => (
          <>
            {data?.title.trim()}
            {data?.wrong}
            {data.title /* It is wrong to count on the data. */}
          </>
        )}
      </Destination>
      <Destination route="/" presentation="wrong" />
    </nav-host>
  );
}
