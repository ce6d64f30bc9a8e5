export const places = [
  {
    id: 1,
    title: 'Picos de Europa',
    photo: 'photos/picos-de-europa.jpg',
    text: 'A dirt path crosses a meadow towards limestone peaks.',
    credit: 'Aitzol Berasategi, CC BY 4.0',
  },
  {
    id: 2,
    title: 'Half a fig',
    photo: 'photos/fig.jpg',
    text: 'Half a fig lies in a red bowl, in hard noon light.',
    credit: 'Trevor “Freespace”, CC BY 4.0',
  },
  {
    id: 3,
    title: 'Dandelions',
    photo: 'photos/dandelions.jpg',
    text: 'The low sun lights a field of seed heads from behind.',
    credit: 'Clemens Engelhardt, CC0 1.0',
  },
  {
    id: 4,
    title: 'Brushes',
    photo: 'photos/brushes.jpg',
    text: 'Each brush keeps the colour of the last thing that it painted.',
    credit: 'Trevor “Freespace”, CC BY 4.0',
  },
  {
    id: 5,
    title: 'Aitzgorri',
    photo: 'photos/aitzgorri.jpg',
    text: 'A grey ridge stands above orange larches and a green field.',
    credit: 'Aitzol Berasategi, CC BY 4.0',
  },
  {
    id: 6,
    title: 'Summit sunset',
    photo: 'photos/summit-sunset.jpg',
    text: 'The sun sets over range after range of hills.',
    credit: 'Aitzol Berasategi, CC BY 4.0',
  },
];

export const placeOf = (id) => places.find((place) => place.id === id) ?? places[0];
