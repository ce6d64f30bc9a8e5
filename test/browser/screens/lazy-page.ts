customElements.define(
  'lazy-page',
  class extends HTMLElement {
    set entry({ url }) {
      this.textContent = `Lazy ${url}`;
    }
  },
);
