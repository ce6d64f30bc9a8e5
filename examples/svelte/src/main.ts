import 'segue-elements';
import 'segue-elements/themes/base.css';
import { mount } from 'svelte';
import App from './App.svelte';
import '../../common/app.css';

mount(App, { target: document.querySelector('#app')! });
