import { useSyncExternalStore } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { globals } from './toolbar.js';

function subscribe(onChange) {
  addons.getChannel().on(GLOBALS_UPDATED, onChange);
  return () => addons.getChannel().off(GLOBALS_UPDATED, onChange);
}

/** A React hook that gives the toolbar's current values. */
export const useGlobals = () => useSyncExternalStore(subscribe, () => globals);
