import { APPS } from './bundle.js';
import { describeHelpers } from './helpers-suite.js';

for (const name of Object.keys(APPS)) describeHelpers(name);
