'use client';

import { useParams, usePathname } from 'next/navigation';
import 'segue-elements';
import { Destination } from 'segue-elements/react';
import { Icon } from './Icon';
import { PlaceScreen, PlaceView } from './Place';
import { placeOf, placeRoute, places } from './places';
import { Rate } from './Rate';

export function App() {
  // These say what the server shows. Once the host has started, it follows the URL by itself.
  const { id } = useParams();
  const place = id ? placeOf(Number(id)) : undefined;
  const isCredits = usePathname() === '/credits';

  return (
    <div className="app">
      {/* React moves this to the head. Nothing is painted until the initial screen has arrived. */}
      <link rel="expect" href="#tabs" blocking="render" />
      <nav-app-bar>
        {place && (
          <a slot="fallback" href="/" aria-label="Back">
            <Icon name="back" />
          </a>
        )}
        <h1 slot="fallback">{place?.title ?? (isCredits ? 'Credits' : 'Places')}</h1>
      </nav-app-bar>
      <nav-host role="main" base="/" transition="shared-axis-z">
        <nav-graph tab route="/places" start="/" label="Places" icon="photo">
          <nav-destination route="/" label="Places" initial={!place && !isCredits}>
            <div className="cards">
              {places.map(({ id, title, photo }) => (
                <container-transform key={id} className="card">
                  <a href={placeRoute.href({ id })}>
                    <img src={`/${photo}`} alt="" />
                    <span>{title}</span>
                  </a>
                </container-transform>
              ))}
            </div>
          </nav-destination>
        </nav-graph>

        <nav-graph tab route="/credits" label="Credits" icon="info">
          <nav-destination route="/credits" label="Credits" initial={isCredits}>
            <div className="credits">
              {places.map(({ id, title, photo, credit }) => (
                <a key={id} href={placeRoute.href({ id })}>
                  <img src={`/${photo}`} alt="" data-shared={`photo-${id}`} />
                  <span>{title}</span>
                  <small>{credit}</small>
                </a>
              ))}
            </div>
          </nav-destination>
        </nav-graph>

        <Destination
          route={placeRoute}
          label={({ args }) => placeOf(args.id).title}
          initial={!!place}
          fallback={place && <PlaceView place={place} />}
        >
          <PlaceScreen />
        </Destination>
        <Destination route="/rate" label="Your rating" presentation="sheet">
          <Rate />
        </Destination>
      </nav-host>
      <nav-bar id="tabs" suppressHydrationWarning>
        <a href="/" aria-current={isCredits ? undefined : 'page'}>
          <Icon name="photo" />
          Places
        </a>
        <a href="/credits" aria-current={isCredits ? 'page' : undefined}>
          <Icon name="info" />
          Credits
        </a>
      </nav-bar>
    </div>
  );
}
