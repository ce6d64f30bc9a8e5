import { Link, Navigate, useParams } from 'react-router';
import { places } from '../../common/places.js';

export function List() {
  return (
    <div className="credits">
      {places.map(({ id, title, photo, credit }) => (
        <Link key={id} to={`/places/${id}`}>
          <img src={photo} alt="" data-shared={`photo-${id}`} />
          <span>{title}</span>
          <small>{credit}</small>
        </Link>
      ))}
    </div>
  );
}

export function Place() {
  const params = useParams();
  const place = places.find(({ id }) => id === Number(params.id));
  if (!place) return <Navigate to="/" replace />;

  return (
    <div className="place">
      <img src={place.photo} alt="" data-shared={`photo-${place.id}`} />
      <article>
        <h2>{place.title}</h2>
        <p>{place.text}</p>
      </article>
    </div>
  );
}
