import { APPS } from './bundle.js';
import { describeServerRendering } from './server-rendering-suite.js';

describeServerRendering(Object.keys(APPS));
