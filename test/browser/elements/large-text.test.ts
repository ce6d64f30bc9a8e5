import { expect, fixture } from '@open-wc/testing';
import '../../../src/elements/fab-morph/define.js';
import {
  boxOf,
  COLUMN,
  finishMotion,
  names,
  part,
  parts,
  quietConsole,
  shell,
} from './bar-helpers.js';

const NARROW = `${COLUMN}; width:320px`;

const tabs = (badges) =>
  badges
    .map(
      (
        badge,
        index,
      ) => `<nav-graph tab route="/${index}" label="Notifications" icon="photo" badge="${badge}">
        <nav-destination route="/${index}"></nav-destination>
      </nav-graph>`,
    )
    .join('');
const screenWith = (actions) =>
  `<nav-destination route="/" label="${'A long title '.repeat(5)}">${actions}</nav-destination>`;
const textAction = (label, rest = '') => `<nav-action label="${label}" ${rest}></nav-action>`;

function expectInside(element, container) {
  const inner = element.getBoundingClientRect();
  const outer = container.getBoundingClientRect();
  const overhangs = [
    outer.left - inner.left,
    inner.right - outer.right,
    outer.top - inner.top,
    inner.bottom - outer.bottom,
  ];
  expect(Math.max(...overhangs), `"${element.textContent.trim()}" sticks out`).to.be.below(0.5);
}

const expectWhole = ({ scrollWidth, clientWidth, textContent }) =>
  expect(scrollWidth, `"${textContent}" is cut short`).to.be.at.most(clientWidth);

for (const dir of ['ltr', 'rtl']) {
  describe(`at 320px with text at 200%, ${dir}`, () => {
    quietConsole();
    beforeEach(() => {
      document.documentElement.style.fontSize = '200%';
      document.body.dir = dir;
    });
    afterEach(() => {
      document.documentElement.style.fontSize = '';
      document.body.dir = '';
    });

    for (const layout of ['bar', 'rail']) {
      it(`five tabs and their badges fit in a ${layout}`, async () => {
        const { frame, bar, settled } = await shell(tabs(['120', '', '7', '1000', '120']), {
          layout: NARROW,
        });
        bar.layout = layout;
        await settled();
        expect(frame.scrollWidth).to.equal(320);
        parts(bar, 'tab').forEach((tab, index) => {
          const badge = parts(bar, 'badge')[index];
          expectWhole(badge);
          expectInside(badge, bar);
          expectInside(parts(bar, 'label')[index], tab);
          expect(boxOf(badge)[0]).to.be.at.least(boxOf(tab)[0]);
        });
      });
    }

    it('a text action that would crowd out the title goes into the menu', async () => {
      const actions = textAction('Publish all');
      const { appBar } = await shell(screenWith(actions), { layout: NARROW });
      expect(names(appBar, 'menu-item')).to.eql(['Publish all']);
      expect(boxOf(part(appBar, 'title'))[2]).to.be.above(200);
    });

    for (const [kind, actions] of Object.entries({
      icons: '<nav-action icon="edit" label="Edit" show="always"></nav-action>'.repeat(6),
      text: textAction('Cancel', 'place="start"') + textAction('Save as a draft', 'show="always"'),
    })) {
      it(`${kind} that must stay in the app bar leave room for the menu’s button`, async () => {
        const markup = screenWith(actions + textAction('Help'));
        const { frame, appBar } = await shell(markup, { layout: NARROW });
        expect(frame.scrollWidth).to.equal(320);
        for (const button of [...parts(appBar, 'action'), part(appBar, 'more')]) {
          expectInside(button, appBar);
          expectInside(button.lastElementChild, button);
        }
      });
    }

    it('the menu wraps its items, and stays in the window', async () => {
      const label = 'Export everything as a Reisetagebuchzusammenfassung';
      const { appBar } = await shell(screenWith(textAction(label)), { layout: NARROW });
      part(appBar, 'more').click();
      finishMotion(appBar);
      const [left, , width] = boxOf(part(appBar, 'menu'));
      expect([left >= 0, left + width <= 320]).to.eql([true, true]);
      expectWhole(part(appBar, 'menu'));
    });

    it('an extended FAB is no wider than the window, and keeps its icon', async () => {
      const label = 'Write a new entry '.repeat(12);
      const fab = await fixture(`<fab-morph extended from="add" label="${label}"></fab-morph>`);
      const { scrollWidth, clientWidth } = document.documentElement;
      expect(scrollWidth).to.equal(clientWidth);
      expectInside(part(fab, 'label'), fab);
      expect(boxOf(part(fab, 'icon'))[2]).to.equal(24);
    });
  });
}
