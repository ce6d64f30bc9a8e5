import { expect, fixtureSync, waitUntil } from '@open-wc/testing';
import { extractPalette } from 'segue-elements/color';
import * as motion from 'segue-elements/motion';
import { createNavigator } from 'segue-elements/navigation';
import 'segue-elements/reveal-panel.js';
import { OPTION_NAMES } from '../../../src/support/spelling/known-names.js';

let warnings;
const { warn } = console;
beforeEach(() => {
  warnings = [];
  console.warn = (message) => warnings.push(message);
});
afterEach(() => (console.warn = warn));

let markerCount = 0;

/** The warnings about some markup. A last mistake, which is new each time, shows when all are in. */
async function warningsAbout(markup, prepare) {
  const marker = `nav-bar${markerCount++}`;
  const root = fixtureSync(`<div>${markup}<${marker}></${marker}></div>`);
  prepare?.(root);
  await waitUntil(() => warnings.at(-1)?.includes(marker), 'no warning', { timeout: 10_000 });
  return warnings.splice(0).slice(0, -1);
}

describe('mistyped markup', () => {
  it('gets one warning for each mistake, with the nearest name, on a page with no host', async () => {
    const mistakes = `<nav-destinaton></nav-destinaton>
      <nav-host transtion="fade" swipeback></nav-host>
      <reveal-panel orgin="top"></reveal-panel>
      <a data-rout="/a" data-route-replce data-sahred="x" data-flavour="green"></a>`;
    expect(await warningsAbout(mistakes + mistakes)).to.eql([
      'Segue: <nav-destinaton> is not a known tag. Did you mean <nav-destination>?',
      'Segue: <nav-host> has no attribute "transtion". Did you mean "transition"?',
      'Segue: <nav-host> has no attribute "swipeback". Did you mean "swipe-back"?',
      'Segue: <reveal-panel> has no attribute "orgin". Did you mean "origin"?',
      'Segue: "data-rout" is not a known attribute. Did you mean "data-route"?',
      'Segue: "data-route-replce" is not a known attribute. Did you mean "data-route-replace"?',
      'Segue: "data-sahred" is not a known attribute. Did you mean "data-shared"?',
      'Segue: "data-flavour" is not a known attribute. Did you mean "data-flavor"?',
    ]);
    expect(await warningsAbout(mistakes)).to.eql([]);
  });

  it('is found in templates and open shadow roots', async () => {
    const found = await warningsAbout(
      '<template><template><fab-morph lable="x"></fab-morph></template></template><p></p>',
      (root) => {
        const shadow = root.querySelector('p').attachShadow({ mode: 'open' });
        shadow.innerHTML = '<touch-riple></touch-riple>';
      },
    );
    expect(found.map((message) => /mean (.*)\?/.exec(message)[1])).to.eql([
      '"label"',
      '<touch-ripple>',
    ]);
  });

  it("is not confused with global attributes, other libraries' or the app's own names", async () => {
    customElements.define('nav-post', class extends HTMLElement {});
    const foreign = `id="a" class="b" style="" title="c" role="main" slot="d" part="e" lang="en"
      dir="ltr" is="x-y" key="k" ref="r" tabindex="0" aria-label="f" onclick="" defer-hydration
      x-data x-transition x-show x-for v-show v-for :route @open [label] (open) .label ?open hx-get
      _ngcontent-ng-c1 ng-src data-v-7ba5bd90 data-astro-cid-x data-turbo data-bs-theme data-key`;
    const tags = ['nav-host', 'nav-destination', 'nav-action', 'fab-morph', 'motion-scene'];
    const markup = `${tags.map((tag) => `<${tag} ${foreign}></${tag}>`).join('')}
      <nav-menu></nav-menu><nav-tab></nav-tab><nav-section></nav-section><nav-post></nav-post>
      <nav-actions><nav-action></nav-action></nav-actions><nav></nav>
      <p transtion data-router data-routes data-route-name data-share data-edit data-center
        data-login data-log data-scroll data-screen data-accept data-themes data-entry></p>`;
    expect(await warningsAbout(markup)).to.eql([]);
  });
});

describe('a mistyped option', () => {
  it('gets one warning with the nearest name, and the effect is still made', () => {
    for (let count = 0; count < 2; count++) motion.fade({ duraton: 100 });
    expect(motion.auto({ esing: 'linear' }).prepare).to.be.a('function');
    motion.spring({ stifness: 100, weight: 1 });
    expect(warnings).to.eql([
      'Segue: fade() has no option "duraton". Did you mean "duration"?',
      'Segue: auto() has no option "esing". Did you mean "easing"?',
      'Segue: spring() has no option "stifness". Did you mean "stiffness"?',
      'Segue: spring() has no option "weight". Use one of: dampingRatio, stiffness.',
    ]);
  });

  it('is noticed by every function of the motion entry that takes options first', () => {
    const owners = Object.keys(OPTION_NAMES).filter(
      (name) => motion[name] && name !== 'transition',
    );
    expect(owners.length).to.be.above(20);
    for (const owner of owners) motion[owner]({ nonsense: 1 });
    expect(warnings.map((message) => /(\w+)\(\)/.exec(message)[1])).to.eql(owners);
  });

  it('gets its suggestion too where it is refused with an error', async () => {
    const nav = createNavigator({ destinations: [{ route: '/' }], strat: '/' });
    const codeOf = async (call) => {
      try {
        await call();
      } catch (error) {
        return error.code;
      }
    };
    const codes = [
      await codeOf(() => nav.navigate('/', { repalce: true })),
      await codeOf(() => extractPalette('/a.png', { algoritm: 'android' })),
      await codeOf(() => motion.transition(document.body, () => {}, undefined, { playr: 'live' })),
    ];
    await fixtureSync('<reveal-panel></reveal-panel>').hide({ sorce: null });
    expect(codes).to.eql(['bad-option', 'bad-option', 'bad-option']);
    const suggestions = warnings.map((message) => /mean "(.*)"/.exec(message)[1]);
    expect(suggestions).to.eql(['start', 'replace', 'algorithm', 'player', 'source']);
  });

  it('is not seen in right options, in those of another effect, or in an event', async () => {
    motion.fade({ duration: 100, edge: 'top' });
    motion.spring('standard');
    await fixtureSync('<reveal-panel></reveal-panel>').hide(new Event('click'));
    expect(warnings).to.eql([]);
  });
});
