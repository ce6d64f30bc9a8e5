export const TOPICS = { mountains: 'Mountains', nature: 'Nature', home: 'At home' };

const BERASATEGI = 'Aitzol Berasategi, CC BY 4.0';
const FREESPACE = 'Trevor “Freespace”, CC BY 4.0';

const SAMPLES = [
  {
    photo: 'picos-de-europa',
    width: 1200,
    height: 900,
    title: 'Picos de Europa',
    topic: 'mountains',
    alt: 'A dirt path crosses a meadow towards limestone peaks',
    text: 'The path runs straight at the rock, and only turns when it has to. Snow lies in the gullies long after the meadow has gone green.',
    credit: BERASATEGI,
  },
  {
    photo: 'fig',
    width: 1200,
    height: 812,
    title: 'Half a fig',
    topic: 'home',
    alt: 'Half a fig in a red bowl',
    text: 'One red bowl, hard noon light, and the last fig of the season. The other half did not wait for the photograph.',
    credit: FREESPACE,
  },
  {
    photo: 'dandelions',
    width: 1200,
    height: 675,
    title: 'Dandelion clocks',
    topic: 'nature',
    alt: 'Dandelion seed heads, lit from behind',
    text: 'For ten minutes before sunset every seed head in the field lights up. One gust, and it will all be somewhere else.',
    credit: 'Clemens Engelhardt, CC0',
  },
  {
    photo: 'brushes',
    width: 1200,
    height: 944,
    title: 'Brushes',
    topic: 'home',
    alt: 'Paintbrushes stained blue, pink and yellow',
    text: 'Nobody washes them properly, so each keeps the colour of the last thing that it painted.',
    credit: FREESPACE,
  },
  {
    photo: 'aitzgorri',
    width: 1200,
    height: 799,
    title: 'Aitzgorri',
    topic: 'mountains',
    alt: 'A grey ridge above orange larches and a green field',
    text: 'Three bands of colour, as if ruled: grass, larch, limestone. The ridge looks an hour away, and is not.',
    credit: BERASATEGI,
  },
  {
    photo: 'window-dogs',
    width: 799,
    height: 1200,
    title: 'The welcome',
    topic: 'home',
    alt: 'Two spaniels lean out of a window',
    text: 'They hear the gate before anyone else does, and take up their posts, one above the other.',
    credit: BERASATEGI,
  },
  {
    photo: 'stream',
    width: 1200,
    height: 799,
    title: 'Forest stream',
    topic: 'nature',
    alt: 'A stream steps down between pale rocks in a wood',
    text: 'The water comes down in steps, and each step has a note of its own. It is several degrees cooler here than on the track.',
    credit: BERASATEGI,
  },
  {
    photo: 'summit-sunset',
    width: 1200,
    height: 800,
    title: 'Summit sunset',
    topic: 'mountains',
    alt: 'The sun sets over ranges of hills, seen from a summit',
    text: 'Range after range, each paler than the last. It is worth the walk down in the dark.',
    credit: BERASATEGI,
  },
  {
    photo: 'music-room',
    width: 801,
    height: 1200,
    title: 'The music room',
    topic: 'home',
    alt: 'A drum on a beanbag, in warm light',
    text: 'The drum has the best seat in the house. Everyone else makes do with the floor.',
    credit: 'Jakub Mede, CC BY 4.0',
  },
];

/** The places that every journal starts with. A new entry borrows the photo of one of them. */
export const samples = SAMPLES.map((sample, index) => ({
  ...sample,
  id: index + 1,
  src: `photos/${sample.photo}.jpg`,
  topicName: TOPICS[sample.topic],
}));

export const sampleWithPhoto = (name) => samples.find(({ photo }) => photo === name);
