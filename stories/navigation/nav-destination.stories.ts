import { html } from 'lit';
import '../../src/elements/nav-host/define.js';
import { FRAME, PLACES } from './sample-app.js';

export default {
  title: 'Navigation/Destination',
  component: 'nav-destination',
  argTypes: {
    presentation: { control: 'inline-radio', options: ['screen', 'dialog', 'sheet', 'detail'] },
  },
  render: ({ presentation, snapPoints = '' }) => html`
    ${FRAME}
    <nav-host
      class="sample"
      history="memory"
      style=${presentation === 'detail' ? 'width: 100%' : ''}
    >
      <nav-destination route="/" label="Places">
        <h2>Places</h2>
        ${PLACES}
      </nav-destination>
      <nav-destination
        route="/places/:name"
        label="[[name]]"
        presentation=${presentation}
        snap-points=${snapPoints}
      >
        <template>
          <img class="hero" src="photos/[[name]].jpg" alt="" />
          <h2>[[name]]</h2>
          <button data-route="back">Close</button>
        </template>
      </nav-destination>
    </nav-host>
  `,
};

export const Screen = { args: { presentation: 'screen' } };

export const Dialog = { args: { presentation: 'dialog' } };

/** Drag the handle between the snap points, or down to dismiss. */
export const Sheet = { args: { presentation: 'sheet', snapPoints: '45% 90%' } };

/** The detail sits beside the list when the host is 840px wide or more. */
export const TwoPanes = {
  args: { presentation: 'detail' },
  async play({ canvasElement }) {
    const host = canvasElement.querySelector('nav-host');
    await host.settled;
    await host.nav.navigate('/places/stream', { transition: 'none' });
    await host.settled;
  },
};
