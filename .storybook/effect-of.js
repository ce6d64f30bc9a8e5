const letters = (text) => text.toLowerCase().replace(/[^a-z]/g, '');

/** The effect that a story shows: the one that the story, or else its page, is named after. */
export function effectOf({ name, title }, effects) {
  if (!/^(Effects|Motion)\//.test(title)) return undefined;
  const named = (text) => effects.find((effect) => letters(effect.name) === letters(text));
  return named(name) ?? named(title.split('/').at(-1));
}
