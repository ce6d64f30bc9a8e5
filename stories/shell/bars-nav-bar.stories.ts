import { html, render } from 'lit';
import { journal, sizeControls } from './bars-journal.js';

export default {
  title: 'Shell/<nav-bar>',
  component: 'nav-bar',
  render: journal,
  args: { width: 390, dir: 'ltr', layout: 'auto', badge: '3' },
  argTypes: { ...sizeControls, layout: { control: 'inline-radio', options: ['auto', 'bar'] } },
};

/** Drag the width past 600px to see it become a rail. */
export const Bar = {};

export const Rail = { args: { width: 760 } };

export const RightToLeft = { args: { dir: 'rtl', badge: '1200' } };

/** Both bars show the plain HTML that a server has put in them, until their host has started. */
export const BeforeTheHostStarts = {
  parameters: { controls: { disable: true } },
  render() {
    const host = document.createElement('nav-host');
    host.setAttribute('history', 'memory');
    const tab = (route, label, icon) =>
      html`<nav-graph tab route=${route} label=${label} icon=${icon}>
        <nav-destination route=${route} label=${label}></nav-destination>
      </nav-graph>`;
    render([tab('/', 'Places', 'photo'), tab('/saved', 'Saved', 'favorite')], host);
    const start = ({ target }) => target.replaceWith(host);

    return html`<div
      style="display: grid; grid-template-rows: auto 1fr auto; width: min(390px, 100%); height: 320px; outline: 1px solid var(--md-sys-color-outline-variant)"
    >
      <nav-app-bar .forElement=${host}><h1 slot="fallback">Places</h1></nav-app-bar>
      <button style="place-self: center" @click=${start}>Start the host</button>
      <nav-bar .forElement=${host} layout="bar" @click=${(event) => event.preventDefault()}>
        <a href="#/" aria-current="page">Places</a>
        <a href="#/saved">Saved</a>
      </nav-bar>
    </div>`;
  },
};
