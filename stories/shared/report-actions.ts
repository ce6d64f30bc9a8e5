import { html } from '../../.storybook/examples/snippet.js';

/** Names the pressed `<nav-action>` in an example whose actions have no other job. */
export const reportActions = html`
  <p class="text"><output></output></p>
  <script type="module">
    const output = document.querySelector('output');
    for (const action of document.querySelectorAll('nav-action')) {
      action.addEventListener('click', () => (output.value = \`You pressed \${action.label}.\`));
    }
  </script>
`;
