// The source of dist/bundle/autoload.js. An app's first screen needs the host and its bars, and a
// second round trip would cost more than their bytes, so they are in this file.
import '../elements/nav-app-bar/define.js';
import '../elements/nav-bar/define.js';
import '../elements/nav-host/define.js';
import { discoverPage } from './discover.js';

export { registerIcons } from '../icons/icons.js';
export { entryOf, navOf } from '../screens/content/context.js';
export { discover } from './discover.js';

if (typeof document !== 'undefined') discoverPage();
