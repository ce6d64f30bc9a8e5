if (document.documentElement.hasAttribute('data-outage')) throw new Error('Not available yet');

customElements.define(
  'flaky-page',
  class extends HTMLElement {
    connectedCallback() {
      this.textContent = 'Here at last';
    }
  },
);
