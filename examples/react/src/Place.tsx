import { useState } from 'react';
import { useEntry, useNav } from 'segue-elements/react';
import { placeOf, placeRoute } from './places';

export function Place() {
  const nav = useNav();
  const place = placeOf(useEntry(placeRoute).args.id);
  const [stars, setStars] = useState(0);

  async function rate() {
    const answer = await nav.navigateForResult<number>('/rate');
    if (answer.ok) setStars(answer.value);
  }

  return (
    <palette-scope className="place">
      <img src={place.photo} alt="" data-shared={`photo-${place.id}`} />
      <article>
        <h2>{place.title}</h2>
        <p>{place.text}</p>
        <button onClick={rate}>Rate</button>
        <output>{'★'.repeat(stars)}</output>
      </article>
    </palette-scope>
  );
}
