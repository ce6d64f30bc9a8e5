import { html } from 'lit';
import '../../src/elements/fab-morph/define.js';
import '../../src/elements/nav-bar/define.js';
import '../../src/elements/nav-graph/define.js';
import '../../src/elements/nav-host/define.js';
import '../../src/elements/nav-snackbar/define.js';
import { phone, STORY } from '../signature/phone.js';

function showButton(args) {
  async function show({ target }) {
    const snackbar = target.closest('.phone').querySelector('nav-snackbar');
    const duration = args.endless ? Infinity : args.milliseconds;
    const result = await snackbar.show(args.text, { action: args.action || undefined, duration });
    if (result.ok) void snackbar.show(`You pressed ${args.action}`);
  }
  return html`<button class="action" @click=${show}>Show a message</button>`;
}

export default {
  title: 'Shell/<nav-snackbar>',
  component: 'nav-snackbar',
  render: (args) =>
    phone(
      html`<div style="display: grid; grid-template-rows: 1fr auto; height: 100%">
        <nav-host history="memory">
          <nav-graph tab route="/journal" start="/" label="Journal" icon="photo">
            <nav-destination route="/" label="Journal">
              <div class="text">
                <p>${STORY}</p>
                ${showButton(args)}
                <button class="action" data-route="/sheet">Open a sheet</button>
              </div>
              <fab-morph class="corner" from="edit" label="Write"></fab-morph>
            </nav-destination>
          </nav-graph>
          <nav-graph tab route="/profile" label="Profile" icon="person">
            <nav-destination route="/profile" label="Profile">
              <div class="text"><p>A message stays when you change screens.</p></div>
            </nav-destination>
          </nav-graph>
          <nav-destination route="/sheet" presentation="sheet" label="Options">
            <div class="text">${showButton(args)}</div>
          </nav-destination>
        </nav-host>
        <nav-bar></nav-bar>
        <nav-snackbar close-label=${args['close-label']}></nav-snackbar>
      </div>`,
    ),
  args: {
    text: 'Photo deleted',
    action: 'Undo',
    milliseconds: 6000,
    endless: false,
    'close-label': 'Close',
  },
  argTypes: { milliseconds: { control: { type: 'range', min: 1000, max: 10_000, step: 500 } } },
};

/** Press the button several times to queue messages. Swipe one away, or open the sheet under it. */
export const DeleteWithUndo = {};

/** A message without a time limit has a close button. */
export const Endless = { args: { text: 'You are offline', action: '', endless: true } };

/** An action that would crowd the text moves to a line of its own. */
export const LongAction = {
  args: {
    text: 'Your photo could not be sent to everyone in the group',
    action: 'Try sending it again now',
  },
};
