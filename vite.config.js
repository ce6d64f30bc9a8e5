// Storybook reads this file when it serves or builds the catalogue.
import { segueBundlePlugin } from './.storybook/examples/segue-bundle.js';

export default { plugins: [segueBundlePlugin] };
