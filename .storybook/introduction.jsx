import { followLink } from './follow-link.js';
import './introduction.css';
import { useGlobals } from './use-globals.js';

const PLACES = {
  aitzgorri: 'Aitzgorri',
  fig: 'Fig',
  'summit-sunset': 'Sunset',
  dandelions: 'Dandelions',
};

const TOPICS = [
  ['motion-lab', 'brushes', 'Motion lab', 'Scrub any transition, and see its path and stagger.'],
  ['navigation-nav-host', 'stream', 'Navigation', 'A back stack that agrees with the browser.'],
  ['shell-nav-bar', 'music-room', 'Shell', 'Tabs, a rail and one app bar for every screen.'],
  [
    'motion-container-transform',
    'picos-de-europa',
    'Motion',
    'Tags that grow, reveal, morph and ripple.',
  ],
  [
    'effects-all-effects',
    'window-dogs',
    'Effects',
    'Functions that animate any change to the page.',
  ],
  ['colour-palette-scope', 'fig', 'Colour', 'A whole theme from one accent, or from a photo.'],
];

function Journal() {
  const places = Object.entries(PLACES);
  const { direction } = useGlobals();
  return (
    <div className="phone" dir={direction}>
      <nav-app-bar for="welcome" />
      <nav-host id="welcome" history="memory">
        <nav-destination route="/" label="Pick a photo">
          <div className="places">
            {places.map(([id, name]) => (
              <palette-scope key={id}>
                <container-transform route={`/${id}`}>
                  <img src={`photos/${id}.jpg`} alt="" />
                  <span>{name}</span>
                </container-transform>
              </palette-scope>
            ))}
          </div>
        </nav-destination>
        {places.map(([id, name]) => (
          <nav-destination key={id} route={`/${id}`} label={name}>
            <palette-scope class="place">
              <img src={`photos/${id}.jpg`} alt="" />
              <p dir="auto">The card grew into this screen, and the photo chose its colours.</p>
            </palette-scope>
          </nav-destination>
        ))}
      </nav-host>
    </div>
  );
}

export const Hero = () => (
  <div className="welcome">
    <div>
      <h1>Segue</h1>
      <p>
        A real back stack, Material motion and colour drawn from images, as HTML tags for any
        framework or none.
      </p>
      <p className="actions" onClick={followLink}>
        <a href="./?path=/docs/manual-getting-started--overview" target="_top">
          Get started
        </a>
        <a href="#install">Install</a>
      </p>
    </div>
    <Journal />
  </div>
);

export const Topics = () => (
  <div className="topics">
    {TOPICS.map(([id, photo, title, text]) => (
      <palette-scope key={id}>
        <a href={`./?path=/docs/${id}--overview`} target="_top" onClick={followLink}>
          <img src={`photos/${photo}.jpg`} alt="" />
          <strong>{title}</strong>
          <span>{text}</span>
          <touch-ripple />
        </a>
      </palette-scope>
    ))}
  </div>
);
