import { useState } from 'react';
import { sharedAxis, type NavigationEvent } from 'segue-elements';
import { Destination } from 'segue-elements/react';
import { Place } from './Place';
import { placeOf, placeRoute, places } from './places';
import { Rate } from './Rate';

const transition = sharedAxis({ axis: 'z' });

export function App() {
  const [unseen, setUnseen] = useState(places);
  const markSeen = ({ to }: NavigationEvent) =>
    setUnseen((all) => all.filter(({ id }) => id !== to.args.id));

  return (
    <>
      <nav-app-bar />
      <nav-host role="main" transition={transition} onnavchange={markSeen}>
        <nav-graph
          tab
          route="/places"
          start="/"
          label="Places"
          icon="photo"
          badge={unseen.length || null}
        >
          <nav-destination route="/" label="Places">
            <div className="cards">
              {places.map(({ id, title, photo }) => (
                <container-transform key={id} className="card" route={placeRoute.href({ id })}>
                  <img src={photo} alt="" />
                  <span>{title}</span>
                </container-transform>
              ))}
            </div>
          </nav-destination>
        </nav-graph>

        <nav-graph tab route="/credits" label="Credits" icon="info">
          <nav-destination route="/credits" label="Credits">
            <div className="credits">
              {places.map(({ id, title, photo, credit }) => (
                <a key={id} href={`#${placeRoute.href({ id })}`}>
                  <img src={photo} alt="" data-shared={`photo-${id}`} />
                  <span>{title}</span>
                  <small>{credit}</small>
                </a>
              ))}
            </div>
          </nav-destination>
        </nav-graph>

        <Destination route={placeRoute} label={({ args }) => placeOf(args.id).title}>
          <Place />
        </Destination>
        <Destination route="/rate" label="Your rating" presentation="sheet">
          <Rate />
        </Destination>
      </nav-host>
      <nav-bar />
    </>
  );
}
