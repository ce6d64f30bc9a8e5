import { useState } from 'react';
import { useEntry, useNav } from 'segue-elements/react';
import { placeOf, placeRoute, titleOf, type Place } from './places';

interface PlaceViewProps {
  place: Place;
  stars?: number;
  onRate?: () => void;
}

/** What a place looks like. It needs no entry, so the server can render it too. */
export function PlaceView({ place, stars = 0, onRate }: PlaceViewProps) {
  return (
    <palette-scope className="place">
      <img src={`/${place.photo}`} alt="" data-shared={`photo-${place.id}`} />
      <article>
        <h2>{place.title}</h2>
        <p>{place.text}</p>
        <button onClick={onRate}>Rate</button>
        <output>{'★'.repeat(stars)}</output>
      </article>
    </palette-scope>
  );
}

export function PlaceScreen() {
  const nav = useNav();
  const place = placeOf(useEntry(placeRoute).args.id);
  const [stars, setStars] = useState(0);

  async function rate() {
    const answer = await nav.navigateForResult<number>('/rate');
    if (answer.ok) setStars(answer.value);
  }

  return (
    <>
      <title>{titleOf(place)}</title>
      <PlaceView place={place} stars={stars} onRate={rate} />
    </>
  );
}
