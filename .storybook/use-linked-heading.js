import { useEffect } from 'react';

const READER_EVENTS = ['wheel', 'pointerdown', 'keydown'];

/**
 * A React hook that keeps the heading named in the address at the top, until the reader does something.
 * Storybook scrolls to it only once, and the code and examples above it get their heights later.
 */
export function useLinkedHeading() {
  useEffect(() => {
    // The frame may be embedded in another site, whose address it cannot read.
    const hash = window.frameElement && window.parent.location.hash;
    if (!hash) return undefined;
    // A search result's address has the toolbar's settings after the heading: `#tabs&globals=…`.
    const [id] = decodeURIComponent(hash.slice(1)).split('&');
    const resizes = new ResizeObserver(() => {
      document.getElementById(id)?.scrollIntoView();
    });
    resizes.observe(document.querySelector('.sbdocs-content'));

    const listeners = new AbortController();
    const stop = () => {
      resizes.disconnect();
      listeners.abort();
    };
    for (const type of READER_EVENTS) addEventListener(type, stop, { signal: listeners.signal });
    return stop;
  }, []);
}
