import { html, literal, raw } from '../../.storybook/examples/snippet.js';
import { select } from '../shared/controls.js';
import { simpleTab } from './bars-journal.js';

const showButton = html`<button class="show">Show a message</button>`;

function optionsCode(action: string, duration: string) {
  const actionOption = action ? `action: ${literal(action).text}, ` : '';
  return raw(`{ ${actionOption}duration: ${Number(duration)} }`);
}

export default {
  title: 'Shell/<nav-snackbar>',
  component: 'nav-snackbar',
  render: ({ text, action, duration }) => html`
    <nav-host>
      <nav-graph tab route="/journal" start="/" label="Journal" icon="photo">
        <nav-destination route="/" label="Journal">
          <div class="text">
            <h2>Journal</h2>
            ${showButton}
          </div>
          <fab-morph class="corner" from="settings" label="Options" route="/options"></fab-morph>
        </nav-destination>
      </nav-graph>
      ${simpleTab({ route: '/profile', label: 'Profile', icon: 'person', text: 'A message stays when you change screens.' })}
      <nav-destination route="/options" presentation="sheet" label="Options">
        ${showButton}
      </nav-destination>
    </nav-host>
    <nav-bar></nav-bar>
    <nav-snackbar></nav-snackbar>
    <script type="module">
      const snackbar = document.querySelector('nav-snackbar');
      for (const button of document.querySelectorAll('.show')) {
        button.addEventListener('click', async () => {
          const options = ${optionsCode(action, duration)};
          const result = await snackbar.show(${literal(text)}, options);
          if (result.ok) snackbar.show('You pressed the action');
        });
      }
    </script>
    <style>
      nav-destination .corner {
        position: absolute;
      }
    </style>
  `,
  args: { text: 'Photo deleted', action: 'Undo', duration: '6000' },
  argTypes: {
    text: { description: 'The message.' },
    action: { description: "The label of the message's button. Leave it empty for no button." },
    duration: {
      ...select('2000', '6000', '10000', 'Infinity'),
      description: 'How long the message stays, in milliseconds.',
    },
  },
};

/** Press the button several times to queue messages. Swipe one away, or open the sheet under it. */
export const DeleteWithUndo = {};

/** A message without a time limit has a close button. */
export const Endless = { args: { text: 'You are offline', action: '', duration: 'Infinity' } };

/** An action that would crowd the text moves to a line of its own. */
export const LongAction = {
  args: {
    text: 'Your photo could not be sent to everyone in the group',
    action: 'Try sending it again now',
  },
};
