import { html } from 'lit';
import '../../src/elements/container-transform/define.js';
import '../../src/elements/nav-page/define.js';
import { sizeControls } from '../shell/bars-journal.js';
import { screenFrame } from '../shell/screen-frame.js';

export default {
  title: 'Navigation/<nav-page>',
  component: 'nav-page',
  args: { presentation: 'sheet', width: 390, dir: 'ltr' },
  argTypes: {
    ...sizeControls,
    presentation: { control: 'inline-radio', options: ['screen', 'dialog', 'sheet'] },
  },
};

/** The pages are static files, each with a `<nav-page>`. The control is for the credits' page. */
export const StaticSite = {
  render: ({ presentation, ...size }) =>
    screenFrame(
      { ...size, base: './site' },
      '/places.html',
      html`<nav-destination route="/*path" fetch></nav-destination>
        <nav-destination
          route="/credits.html"
          fetch
          presentation=${presentation}
        ></nav-destination>`,
    ),
};
