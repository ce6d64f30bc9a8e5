import { expect } from 'chai';
import { NavDestination } from '../../../src/elements/nav-destination/define.js';
import { BOOLEAN_PROPERTIES, TAG_PROPERTIES } from '../../../src/frameworks/tags.js';

const STALE = 'The list is stale. Run: npm run manifest';

describe('the props that a Destination sets on its tag', () => {
  // Lit collects a class's properties when this is first read.
  void NavDestination.observedAttributes;
  const properties = [...NavDestination.elementProperties].filter(
    ([name, { state }]) => !state && !['component', 'mount', 'fetch', 'initial'].includes(name),
  );
  const namesOf = (some) => some.map(([name]) => name);

  it('are all of the tag’s properties, apart from its content and initial', () => {
    expect(TAG_PROPERTIES, STALE).to.have.members(namesOf(properties));
  });

  it('are booleans where the tag’s are', () => {
    const booleans = properties.filter(([, { type }]) => type === Boolean);
    expect(BOOLEAN_PROPERTIES, STALE).to.have.members(namesOf(booleans));
  });
});
