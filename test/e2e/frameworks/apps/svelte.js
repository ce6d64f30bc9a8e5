import { hydrate as hydrateApp, mount, unmount } from 'svelte';
import { render as renderApp } from 'svelte/server';
import { probe } from './probe.js';
import App from './svelte/App.svelte';

export const toHtml = async () => (await renderApp(App)).body;
export const hydrate = (target) => void hydrateApp(App, { target });
export function render(target) {
  const app = mount(App, { target });
  probe.unmount = () => unmount(app);
}
