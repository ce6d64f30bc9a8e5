export { createScenario, type Scenario } from './create-scenario.js';
