import { findBrowser } from '../../../scripts/find-browser.js';

const ENGINES = ['chromium', 'firefox', 'webkit'];

/** The engine under test, from the BROWSER_ENGINE variable. */
export const engine = (process.env.BROWSER_ENGINE ?? 'chromium').trim().toLowerCase();
if (!ENGINES.includes(engine)) {
  throw new Error(`BROWSER_ENGINE is "${engine}". Use one of: ${ENGINES.join(', ')}.`);
}

const CHROMIUM_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Headless browsers otherwise match neither (hover: hover) nor (pointer: fine).
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
  // Chromium's sandbox refuses to start as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

const FIREFOX_PREFS = {
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
  // The rest keep Firefox off the network.
  'app.update.enabled': false,
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
};

/** Puppeteer's launch options for `chromium` or `firefox`. */
export function launchOptions(name) {
  const executablePath = findBrowser(name);
  if (!executablePath) throw new Error(`No ${name} was found. Install it, then run this again.`);
  if (name !== 'firefox') return { executablePath, args: CHROMIUM_ARGS };
  return {
    browser: 'firefox',
    executablePath,
    args: [],
    extraPrefsFirefox: FIREFOX_PREFS,
    // Reporting each request to Puppeteer is a large part of what a page load costs Firefox. So there
    // are no `request` or `response` events: a test watches requests on its server.
    networkEnabled: false,
  };
}
