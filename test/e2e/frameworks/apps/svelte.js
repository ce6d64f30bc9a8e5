import { hydrate as hydrateApp, mount, unmount } from 'svelte';
import { render as renderApp } from 'svelte/server';
import { probe } from './probe.js';
import App from './svelte/App.svelte';

export const toHtml = async (props) => (await renderApp(App, { props })).body;
export const hydrate = (target, props) => void hydrateApp(App, { target, props });
export function render(target) {
  const app = mount(App, { target });
  probe.unmount = () => unmount(app);
}
