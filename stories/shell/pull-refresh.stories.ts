import { html } from 'lit';
import '../../src/elements/nav-app-bar/define.js';
import '../../src/elements/nav-host/define.js';
import '../../src/elements/pull-refresh/define.js';

const SENDERS = ['Amaia', 'Bruno', 'Chidi', 'Dagny', 'Emre', 'Farah', 'Goran'];

const styles = html`<style>
  .inbox {
    display: grid;
    grid-template-rows: auto 1fr;
    width: min(390px, 100%);
    height: 560px;
    overflow: clip;
    border-radius: 16px;
    outline: 1px solid var(--md-sys-color-outline-variant);
  }
  .inbox ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .inbox li {
    padding: 20px 16px;
    border-bottom: 1px solid var(--md-sys-color-outline-variant);
  }
</style>`;

function addMessage(list) {
  const count = list.children.length;
  const textContent = `Message ${count + 1}, from ${SENDERS[count % SENDERS.length]}`;
  list.prepend(Object.assign(document.createElement('li'), { textContent }));
}

function inbox({ duration, fails, disabled, label, dir }) {
  async function fetchMail(list) {
    await new Promise((resolve) => setTimeout(resolve, duration));
    if (fails) throw new Error('The server is not answering');
    addMessage(list);
  }
  const find = ({ target }, selector) => target.closest('.inbox').querySelector(selector);

  return html`${styles}
    <div class="inbox" dir=${dir}>
      <nav-app-bar></nav-app-bar>
      <nav-host history="memory" @naverror=${(event) => event.preventDefault()}>
        <nav-destination route="/" label="Inbox">
          <nav-action
            label="Refresh"
            show="always"
            @click=${(event) => find(event, 'pull-refresh').refresh()}
          ></nav-action>
          <pull-refresh
            label=${label}
            ?disabled=${disabled}
            @refresh=${(event) => event.waitUntil(fetchMail(find(event, 'ul')))}
          ></pull-refresh>
          <ul>
            <li>Pull down with a finger, or press Refresh.</li>
          </ul>
        </nav-destination>
      </nav-host>
    </div>`;
}

export default {
  title: 'Shell/<pull-refresh>',
  component: 'pull-refresh',
  render: inbox,
  args: { duration: 2500, fails: false, disabled: false, label: 'Checking for mail', dir: 'ltr' },
  argTypes: {
    duration: { control: { type: 'range', min: 0, max: 8000, step: 100 } },
    dir: { control: 'inline-radio', options: ['ltr', 'rtl'] },
  },
};

/** A mouse does not pull. Use a touch screen, or the touch emulation of the browser's tools. */
export const Inbox = {};

/** The list stays as it was, and the host fires `naverror`. */
export const Failing = { args: { fails: true, duration: 1000 } };
