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
    const resizes = new ResizeObserver(() => {
      if (window.parent.location.hash !== hash) return;
      document.getElementById(decodeURIComponent(hash.slice(1)))?.scrollIntoView();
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
