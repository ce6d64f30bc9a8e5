import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { prefersDark, themeFor } from './themes.js';

addons.setConfig({
  theme: themeFor('system'),
  // Most examples are as tall as a phone, and a panel below would hide their bars and sheets.
  layout: { panelPosition: 'right' },
  toolbar: { zoom: { hidden: true }, copy: { hidden: true }, eject: { hidden: true } },
});

addons.register('segue/scheme', (api) => {
  const follow = ({ globals = api.getGlobals() }) =>
    api.setOptions({ theme: themeFor(globals.scheme) });
  api.on(GLOBALS_UPDATED, follow);
  prefersDark.addEventListener('change', follow);
});
