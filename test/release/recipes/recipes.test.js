// The tutorial and each recipe have a suite. They run as one file, so that they share one browser.
import './suites/getting-started.js';
import './suites/hero-screen.js';
import './suites/photo-viewer.js';
import './suites/sign-in.js';
import './suites/oauth-return.js';
import './suites/unsaved-changes.js';
import './suites/virtual-list.js';
import './suites/tailwind.js';
import './suites/tanstack-query.js';
import './suites/capacitor-back.js';
