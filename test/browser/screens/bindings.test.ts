import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { mountHost } from '../../support/host.js';

/** Stamps `template` with `v` as its argument, and gives the stamped element. */
async function stamp(template, v) {
  const app = await mountHost(`<nav-destination route="/"></nav-destination>
    <nav-destination route="/a"><template>${template}</template></nav-destination>`);
  const entry = await app.go(`/a?${new URLSearchParams({ v })}`);
  return { ...app, entry, element: entry.element.firstElementChild };
}

describe('template bindings', () => {
  it('keep a value as text, and never read it as another binding', async () => {
    const value = '<img src=x onerror=alert(1)>[[v]]';
    const { element } = await stamp('<p title="a [[ v ]]">[[v]]!</p>', value);
    expect([element.title, element.textContent]).to.eql([`a ${value}`, `${value}!`]);
    expect(element.children).to.have.length(0);
  });

  it("follow the state of the entry's graph", async () => {
    const { element, entry } = await stamp('<p>[[graph.state.name]]</p>', '');
    entry.graph.setState({ name: 'Soup' });
    expect(element.textContent).to.equal('Soup');
  });

  it('are filled before a custom element is upgraded', async () => {
    const seen = [];
    customElements.define(
      'bound-probe',
      class extends HTMLElement {
        static observedAttributes = ['name'];
        attributeChangedCallback(_name, _old, value) {
          seen.push(value);
        }
      },
    );
    await stamp('<bound-probe name="[[v]]"></bound-probe>', 'x');
    expect(seen).to.eql(['x']);
  });

  for (const [markup, attribute] of [
    ['<p onclick="go([[v]])"></p>', 'onclick'],
    ['<p style="color: [[v]]"></p>', 'style'],
    ['<iframe srcdoc="[[v]]"></iframe>', 'srcdoc'],
    ['<script src="[[v]]"></script>', 'src'],
    ['<base href="[[v]]">', 'href'],
    ['<meta content="[[v]]">', 'content'],
    ['<link href="[[v]]">', 'href'],
    ['<object data="[[v]]"></object>', 'data'],
    ['<embed src="[[v]]">', 'src'],
    ['<svg><set attributeName="href" to="[[v]]"></set></svg>', 'to'],
    ['<svg><animateTransform values="[[v]]"></animateTransform></svg>', 'values'],
    ['<nav-destination src="[[v]]"></nav-destination>', 'src'],
  ]) {
    it(`are refused in ${markup}`, async () => {
      const { entry, codes } = await stamp(markup, 'x');
      expect(entry.element.querySelector(`[${attribute}]`)).to.equal(null);
      expect(codes()).to.eql(['unsafe-binding']);
    });
  }

  for (const markup of ['<style>p { color: [[v]] }</style>', '<script>"[[v]]"</script>']) {
    it(`are left unfilled in ${markup}`, async () => {
      const { element, codes } = await stamp(markup, 'red');
      expect(element.textContent).to.contain('[[v]]');
      expect(codes()).to.eql(['unsafe-binding']);
    });
  }

  for (const [href, value, expected] of [
    ['/p/[[v]]?a=1', '../x?y#z', '/p/..%2Fx%3Fy%23z?a=1'],
    ['/[[missing]]/[[v]]', 'other.test', '/other.test'],
    ['geo:[[v]]', '1,2', 'geo:1%2C2'],
    ['[[v]]', 'https://example.test/a?b', 'https://example.test/a?b'],
    ['[[v]]', 'mailto:a@example.test', 'mailto:a@example.test'],
    ['[[v]]', '/places/7', '/places/7'],
    ['[[v]]', ' Java\nScript:alert(1)', null],
    ['[[v]]', 'data:image/svg+xml,<svg/>', null],
    ['[[v]]', 'myapp://x', null],
    ['[[v]]:alert(1)', 'javascript', null],
    ["javascript:go('[[v]]')", 'x', null],
  ]) {
    it(`make href="${href}" with ${JSON.stringify(value)} ${expected ?? 'nothing'}`, async () => {
      const { element, codes } = await stamp(`<a href="${href}"></a>`, value);
      expect(element.getAttribute('href')).to.equal(expected);
      expect(codes()).to.eql(expected ? [] : ['unsafe-binding']);
    });
  }

  it('take a data:image URL on an image', async () => {
    const url = 'data:image/gif;base64,R0lGODlhAQABAAAAACw=';
    expect((await stamp('<img alt="" src="[[v]]">', url)).element.src).to.equal(url);
  });

  it("fill a nested template, but leave a nested destination's own bindings to it", async () => {
    const { element } = await stamp(
      `<div><template>[[v]]</template><nav-host>
        <nav-destination route="/" label="[[w]]"><template>[[w]]</template></nav-destination>
      </nav-host></div>`,
      'x',
    );
    const texts = [...element.querySelectorAll('template')].map((t) => t.content.textContent);
    expect([...texts, element.querySelector('[label]').label]).to.eql(['x', '[[w]]', '[[w]]']);
  });

  it('never give a link a scheme that runs script, whatever the value', async () => {
    const hrefs = ['[[v]]', ' [[v]] ', '[[v]][[v]]', 'java[[v]]:x', '[[v]]script:x', '[[v]]:[[v]]'];
    const { entry } = await stamp(hrefs.map((href) => `<a href="${href}"></a>`).join(''), '');
    const piece = fc.constantFrom('java', 'script', 'JAVA', ':', '\t', '\0', ' ', '/', 'data', '%');
    const text = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''));
    const isHarmless = (v) => {
      entry.setArgs({ v });
      return [...entry.element.children].every((a) => !/^(javascript|data):/.test(a.protocol));
    };
    fc.assert(fc.property(text, isHarmless), { seed: 7, numRuns: 1000 });
  });
});
