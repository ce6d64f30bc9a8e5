import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import '../../../src/elements/motion-scene/define.js';
import { changeBounds, fade, together, transition } from '../../../src/motion/index.js';
import {
  $,
  at,
  box,
  expectBox,
  frame,
  logged,
  mount,
  opacity,
  row,
  tidy,
  timings,
} from '../../support/motion.js';

const steady = together({ duration: 1000, easing: 'linear' }, changeBounds(), fade());
const rows = (letters) => [...letters].map((id) => row(id).outerHTML).join('');

async function sceneOf(content, attributes = '', around = '') {
  const scene = mount(
    `<div style="${around}"><motion-scene id="root" ${attributes} style="width: 200px">${content}</motion-scene></div>`,
  );
  if (!attributes.includes('effect')) scene.effect = steady;
  await scene.updateComplete;
  return scene;
}

/** Makes a change, and pauses the run that it starts. */
async function change(scene, edit, progress) {
  edit();
  await scene.updateComplete;
  await Promise.resolve();
  return at(scene.run, progress);
}

describe('<motion-scene>', () => {
  afterEach(tidy);

  it('does not animate its first children', async () => {
    const scene = await sceneOf(rows('abc'));
    await frame();
    expect([scene.run, document.getAnimations()]).to.eql([null, []]);
  });

  it('animates an addition, a removal, a move and a hiding, and then is at rest', async () => {
    const scene = await sceneOf(rows('abcd'));
    const removed = $('b');
    const run = await change(
      scene,
      () => {
        removed.remove();
        scene.append($('a'), row('e'));
        $('d').hidden = true;
      },
      0.25,
    );
    expect([removed, $('d'), $('e')].map(opacity)).to.eql([0.75, 0.75, 0.25]);
    expectBox(removed, { top: 40 });
    expectBox($('c'), { top: 60 });
    run.finish();
    await frame();
    expect([scene.run, scene.textContent, document.getAnimations()]).to.eql([null, 'cdae', []]);
  });

  it('keeps up with a framework that renders again in the middle of a run', async () => {
    const holder = mount('<div></div>');
    const draw = (letters) =>
      render(
        html`<motion-scene .effect=${steady}
          >${repeat(
            [...letters],
            (id) => id,
            (id) => html`<div id=${id} style="height: 40px">${id}</div>`,
          )}</motion-scene
        >`,
        holder,
      );
    draw('abcd');
    const scene = holder.querySelector('motion-scene');
    await scene.updateComplete;
    for (const letters of ['dcba', 'cae', 'eacf', 'f']) {
      const before = [...scene.children].map((child) => [child, box(child), opacity(child)]);
      const run = await change(scene, () => draw(letters), 0);
      for (const [child, was, alpha] of before) {
        expectBox(child, was);
        expect(opacity(child)).to.be.closeTo(alpha, 0.01);
      }
      at(run, 0.3);
    }
    scene.run.finish();
    expect(scene.textContent).to.equal('f');
  });

  it('starts from the old picture after the page around it has moved, scaled and resized it', async () => {
    const scene = await sceneOf(rows('ab'));
    $('a').style.height = '70px';
    await frame();
    await frame();
    scene.parentNode.style.cssText = 'padding: 50px; scale: 0.5; rotate: 10deg';
    const before = box($('b'));
    await change(scene, () => scene.prepend($('b')), 0);
    expectBox($('b'), before);
  });

  it('plays a named effect for what comes and goes, in its direction', async () => {
    const scene = await sceneOf(rows('ab'), 'effect=" Shared-Axis-X " direction="backward"');
    await change(scene, () => scene.prepend(row('c')), 0);
    expectBox($('c'), { left: -30 });
    expectBox($('a'), { top: 0 });
  });

  it('logs an unknown effect, and plays auto', async () => {
    let scene;
    const errors = await logged(
      'error',
      async () => (scene = await sceneOf(rows('ab'), 'effect="wobble"')),
    );
    expect(errors.map(({ code }) => code)).to.eql(['unknown-transition']);
    await change(scene, () => scene.prepend($('b')), 0);
    expectBox($('b'), { top: 40 });
  });

  const templates = `<template data-scene="one">${rows('ab')}</template><template data-scene="two">${rows('bc')}</template>`;

  it('switches between templates, matching their elements by id', async () => {
    const scene = await sceneOf(templates, 'scene="one"');
    expect([scene.textContent, scene.run]).to.eql(['ab', null]);
    const run = await change(scene, () => (scene.scene = 'two'), 0.25);
    expectBox($('b'), { top: 30 });
    expect([$('a'), $('c')].map(opacity)).to.eql([0.75, 0.25]);
    run.finish();
    expect(scene.textContent).to.equal('bc');
  });

  it('keeps no copy of a leaving child that `innerHTML +=` has read', async () => {
    const scene = await sceneOf('<p>a</p>');
    for (const letter of 'bc') {
      scene.innerHTML += `<p>${letter}</p>`;
      await frame();
    }
    scene.run.finish();
    await frame();
    expect(scene.innerHTML).to.equal('<p>a</p><p>b</p><p>c</p>');
  });

  it('takes the name of a scene as people type it', async () => {
    const scene = await sceneOf(templates, 'scene=" Two; "');
    expect(scene.textContent).to.equal('bc');
  });

  it('keeps its scene when asked for one that it lacks, and names those that it has', async () => {
    const scene = await sceneOf(templates, 'scene="one"');
    const [error] = await logged(
      'error',
      () => Object.assign(scene, { scene: 'three' }).updateComplete,
    );
    expect(error.message).to.contain('"three"').and.contain('one, two');
    expect(scene.textContent).to.equal('ab');
  });

  it('shows a template that arrives after its name', async () => {
    const scene = await sceneOf('', 'scene="two"');
    scene.innerHTML = templates;
    await frame();
    expect(scene.textContent).to.equal('bc');
  });

  it('plays content that is overwritten in place as a screen change, after a new content-key', async () => {
    const scene = await sceneOf(rows('a'), 'content-key="1"');
    const run = await change(
      scene,
      () => {
        scene.setAttribute('content-key', '2');
        $('a').firstChild.data = 'new';
      },
      0.25,
    );
    const textOf = (child) => (child.shadowRoot ?? child).textContent;
    expect([...scene.children].map((child) => [textOf(child), opacity(child)])).to.eql([
      ['new', 0.25],
      ['a', 0.75],
    ]);
    expectBox(scene.lastChild, { left: 0, top: 0, width: 200 });
    run.finish();
    await frame();
    $('a').firstChild.data = 'newer';
    await frame();
    expect([scene.run, scene.textContent]).to.eql([null, 'newer']);
  });

  it('takes a content-key that is set after the content, along with an effect', async () => {
    const scene = await sceneOf(rows('a'), 'effect="auto" content-key="1"');
    const old = $('a');
    await change(
      scene,
      () => {
        scene.innerHTML = rows('a');
        Object.assign(scene, { contentKey: 2, effect: 'shared-axis-y' });
      },
      0,
    );
    expectBox($('a'), { top: 30 });
    expect(timings(old)).to.have.length(1);
  });

  it('leaves a change that is made through transition() to that call', async () => {
    const scene = await sceneOf(rows('ab'));
    const run = transition(scene, () => scene.prepend($('b')), changeBounds({ duration: 77 }));
    await Promise.resolve();
    expect(scene.run).to.equal(run);
    expect(timings($('a')).map(({ duration }) => duration)).to.eql([77]);
  });

  it('ends its run when it is moved, and works afterwards', async () => {
    const scene = await sceneOf(rows('abc'));
    const run = await change(scene, () => $('a').remove(), 0.5);
    mount('<div></div>').append(scene);
    expect([await run.finished, scene.textContent]).to.eql(['cancelled', 'bc']);
    await change(scene, () => scene.prepend($('c')), 0.5);
    expectBox($('c'), { top: 20 });
  });
});
