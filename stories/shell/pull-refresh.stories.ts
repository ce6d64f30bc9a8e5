import { html, literal } from '../../.storybook/examples/snippet.js';
import { range } from '../shared/controls.js';

export default {
  title: 'Shell/<pull-refresh>',
  component: 'pull-refresh',
  render: ({ duration, fails, disabled }) => html`
    <nav-app-bar></nav-app-bar>
    <nav-host>
      <nav-destination route="/" label="Inbox">
        <nav-action label="Refresh" show="always"></nav-action>
        <pull-refresh label="Checking for mail" ?disabled=${disabled}></pull-refresh>
        <ul>
          <li>Pull down with a finger, or press Refresh.</li>
        </ul>
      </nav-destination>
    </nav-host>
    <script type="module">
      const isOffline = ${literal(fails)};
      const list = document.querySelector('ul');
      const puller = document.querySelector('pull-refresh');

      async function fetchMail() {
        await new Promise((resolve) => setTimeout(resolve, ${duration}));
        if (isOffline) throw new Error('The server is not answering');
        const item = document.createElement('li');
        item.textContent = \`Message \${list.children.length}\`;
        list.prepend(item);
      }

      puller.addEventListener('refresh', (event) => event.waitUntil(fetchMail()));
      document.querySelector('nav-action').addEventListener('click', () => puller.refresh());
      // The tag announces a failure, so the host need not log it.
      document.querySelector('nav-host').addEventListener('naverror', (event) => {
        event.preventDefault();
      });
    </script>
    <style>
      ul {
        margin: 0;
        padding: 0;
        list-style: none;
      }
      li {
        padding: 20px 16px;
        border-bottom: 1px solid var(--md-sys-color-outline-variant);
      }
    </style>
  `,
  args: { duration: 2500, fails: false, disabled: false },
  argTypes: {
    duration: { ...range(0, 8000, 100), description: 'How long a refresh takes, in milliseconds.' },
    fails: { description: 'Whether a refresh throws an error.' },
  },
};

/** A mouse does not pull. Use a touch screen, or the touch emulation of the browser's tools. */
export const Inbox = {};

/** The list stays as it was, and the host fires `naverror`. */
export const Failing = { args: { fails: true, duration: 1000 } };
