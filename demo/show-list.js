/** Makes `list` hold one copy of `template` for each place, and reuses those that it has. */
export function showList(list, template, places, decorate) {
  const existing = new Map([...list.children].map((item) => [item.dataset.key, item]));
  const items = places.map((place) => {
    const item =
      existing.get(String(place.id)) ?? template.content.firstElementChild.cloneNode(true);
    if (!existing.delete(String(place.id))) {
      item.dataset.key = place.id;
      item.querySelector('img').src = place.src;
      item.querySelector('.title').textContent = place.title;
      decorate(item, place);
    }
    item.querySelector('.topic').textContent = place.topicName + (place.isFavorite ? ' · ♥' : '');
    return item;
  });
  for (const gone of existing.values()) gone.remove();
  items.forEach((item, index) => {
    if (list.children[index] !== item) list.insertBefore(item, list.children[index]);
  });
}
