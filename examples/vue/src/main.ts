import 'segue-elements';
import 'segue-elements/themes/base.css';
import { createApp } from 'vue';
import App from './App.vue';
import '../../common/app.css';

createApp(App).mount('#app');
