/** The tags that declare an app's routes. A host reads some of their attributes only once. */
const ROUTE_TAGS = 'nav-host, nav-graph, nav-destination';

const parse = (code) => new DOMParser().parseFromString(`<body>${code}`, 'text/html').body;

/**
 * Compares two versions of an example's code. If setting attributes can turn the first into the
 * second, it returns a list of `{ index, name, value }`: `index` counts elements in document order,
 * and `value` is `null` for an attribute to remove. Otherwise it returns `undefined`.
 */
export function attributeChanges(oldCode, newCode) {
  const [oldBody, newBody] = [oldCode, newCode].map(parse);
  const [oldElements, newElements] = [oldBody, newBody].map((body) => body.querySelectorAll('*'));
  if (oldElements.length !== newElements.length) return undefined;

  const changes = [];
  for (const [index, oldElement] of oldElements.entries()) {
    const newElement = newElements[index];
    const names = [...oldElement.getAttributeNames(), ...newElement.getAttributeNames()];
    for (const name of new Set(names)) {
      const value = newElement.getAttribute(name);
      if (value !== oldElement.getAttribute(name)) {
        if (oldElement.matches(ROUTE_TAGS)) return undefined;
        changes.push({ index, name, value });
      }
      oldElement.removeAttribute(name);
      newElement.removeAttribute(name);
    }
  }
  return oldBody.innerHTML === newBody.innerHTML ? changes : undefined;
}
