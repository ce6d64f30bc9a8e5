// Cards with every kind of content. Each fits in 180 by 130 pixels, and its outermost element has the
// class `card`, or else is the last one.

const image = (name) => `/test/support/images/${name}`;
const WORDS = 'The quick brown fox jumps over the lazy dog, and then runs away into the woods.';
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

/** What the cards refer to, and which is outside all of them. */
export const DEFINITIONS = `
  <svg width="0" height="0" style="position: absolute">
    <symbol id="icon" viewBox="0 0 10 10">
      <path d="M0 0h10L5 10z" /><circle cx="5" cy="3" r="2" fill="currentColor" />
      <rect class="accent" y="7" width="3" height="3" />
    </symbol>
    <linearGradient id="stops"><stop stop-color="red" /><stop offset="1" class="accent" /></linearGradient>
    <linearGradient id="gradient" href="#stops" x2="0" y2="1" />
    <clipPath id="triangle" clipPathUnits="objectBoundingBox"><path d="M0 1h1L.5 0z" /></clipPath>
    <mask id="hole"><rect width="60" height="60" fill="#fff" /><circle cx="20" cy="20" r="12" /></mask>
    <marker id="tip" markerWidth="4" markerHeight="4" refX="2" refY="2"><circle cx="2" cy="2" r="2" /></marker>
  </svg>
  <style>
    .accent { fill: green; stop-color: blue }
    .star::before { content: '\\2605 \\"'; color: orange }
    .unit::after { content: ' ' attr(data-unit) }
    .flag::before { content: url(${image('flag.webp')}); display: block; height: 30px; overflow: hidden }
    .dot::after { content: ''; position: absolute; right: 0; top: 0; width: 12px; aspect-ratio: 1; background: red }
    .steps { counter-reset: step 4 }
    .steps b::before { counter-increment: step; content: counter(step, upper-roman) '. ' }
    .marked li::marker { color: red; content: '→ ' }
    .initial::first-letter { float: left; font-size: 40px; line-height: 40px; color: red }
    .hint::placeholder { color: red }
  </style>`;

export const CARDS = {
  'a video with a poster': `<div>Before <video poster="${image('flag.webp')}" width="90" height="60"></video> after</div>`,
  'a video with a frame': `<div><video src="${image('red-then-blue.webm')}" width="90" height="60"></video> after</div>`,
  'an inline iframe': `<div><iframe width="90" height="60" srcdoc="<body style='background: gold; overflow: hidden'><b>Inner</b>"></iframe> after<p>Below</p></div>`,
  'pictures and objects': `<div><picture><source srcset="${image('flag.webp')}"><img width="50" height="50" style="object-fit: cover; border-radius: 50%"></picture>
    <object data="${image('flag.svg')}" width="50" height="40"></object> <object>Fallback</object> <canvas width="40" height="40"></canvas></div>`,
  'symbols from a sprite': `<div style="color: red"><svg width="50" height="50" fill="navy"><use href="#icon" /></svg>
    <svg width="50" height="50" style="fill: gold; color: blue"><use xlink:href="#icon" /></svg> after</div>`,
  'gradients, masks and markers by id': `<div><svg viewBox="0 0 120 60" width="170"><rect width="50" height="50" fill="url(#gradient)" mask="url(#hole)" />
    <g transform="translate(60 5)"><path d="M5 5h40" stroke="#000" stroke-width="3" marker-end="url(#tip)" /><text y="35">Text</text></g></svg>
    <div style="height: 30px; background: teal; clip-path: url(#triangle)"></div></div>`,
  'text fields': `<div><input data-value="Typed" size="6"> <input placeholder="Hint" size="6"><input type="password" value="abc" size="6">
    <input style="border: 2px solid red; border-radius: 8px; width: 50px" value="Own"><textarea data-value="One two" rows="2"></textarea></div>`,
  choices: `<div style="accent-color: green"><input type="checkbox" data-checked><input type="checkbox"><input type="radio" name="r" data-checked><input type="radio" name="r">
    <select data-value="b"><option value="a">One<option value="b">Two</select><input type="range" data-value="80"><select size="2" data-value="b"><option value="a">One<option value="b">Two</select></div>`,
  'buttons and gauges': `<div><button>Save</button> <input type="submit"> <button disabled>No</button><button style="height: 40px; border: 0; background: gold">Tall</button>
    <progress value=".3"></progress><meter value=".8"></meter></div>`,
  'a styled placeholder and a file button':
    '<div><input class="hint" placeholder="Hint" size="9"><input type="file" style="width: 170px"></div>',
  'a button itself':
    '<button style="width: 150px; height: 90px; border: 0; background: gold">In the middle</button>',
  'pseudo-elements': `<div><span class="star unit" data-unit="km">12</span><div class="dot flag" style="position: relative"></div><div class="initial">${WORDS.slice(0, 40)}</div></div>`,
  counters:
    '<div class="steps"><p><b>Before</b></p><div class="card"><b>One</b><br><b>Two</b></div></div>',
  lists:
    '<div><ol start="7" style="margin: 0"><li>Seven<li value="20">Twenty<li>Next</ol><ul class="marked"><li>Arrow</ul><ul style="margin: 0"><li>Disc</ul></div>',
  'an item of a list':
    '<ol style="list-style-position: inside; padding: 0"><li>One<li>Two<li class="card">Three</ol>',
  'a table': `<table border="1" style="border-collapse: collapse"><caption>Title</caption><tr><th colspan="2">Wide<td rowspan="2">Tall<tr><td>One<td>Two</table>`,
  'a row of a table':
    '<table style="border-spacing: 8px"><tr><td>A long cell<td>B<tr class="card"><td>C<td style="background: gold">D</table>',
  'scrolled boxes': `<div><div data-scroll="30" style="height: 50px; overflow: auto"><div style="position: sticky; top: 0; background: gold">Head</div>${WORDS}</div>
    <div data-scroll="-40" dir="rtl" style="display: flex; overflow: hidden">${repeat(9, (index) => `<b style="flex: 0 0 30px">${index}</b>`)}</div>
    <textarea data-scroll="20" rows="2" style="overflow: hidden">${WORDS}</textarea></div>`,
  'clamped text': `<div><div style="display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden">${WORDS}</div>
    <div style="white-space: nowrap; overflow: hidden; text-overflow: ellipsis">${WORDS}</div><u style="text-decoration: wavy red underline">Wavy</u></div>`,
  'floats and columns': `<div><b style="float: right; width: 40px; height: 50px; background: teal"></b>Some words<div style="clear: both; columns: 2; column-rule: 2px solid">${WORDS.slice(0, 38)}</div></div>`,
  'a grid and a flex box': `<div style="display: grid; grid: 'a b' 40px 'c c' / 1fr 2fr; gap: 5px"><b style="grid-area: b; background: gold">B</b><b style="place-self: end">A</b>
    <div style="grid-area: c; display: flex; flex-wrap: wrap">${repeat(3, () => '<i style="width: calc(100% / 3)">Third</i>')}<b style="margin: auto">Mid</b></div></div>`,
  'margins that collapse':
    '<div><div><h4 style="margin: 15px 0 25px">Title</h4></div><div style="width: 60px; margin: 0 auto; background: gold">Next</div></div>',
  'a badge that is placed from outside':
    '<div class="card" style="margin: 30px; height: 80px">Text<b style="position: absolute; left: 60px; top: 70px; background: red">9</b></div>',
  'shadow roots and slots': `<div><div data-shadow="<style>:host { color: red } ::slotted(b) { color: blue }</style><slot name='b'></slot> in <slot>Fallback</slot><slot name='c'>Spare</slot>
    <svg width='30' height='30'><linearGradient id='gradient'><stop stop-color='lime'/></linearGradient><rect width='30' height='30' fill='url(#gradient)'/></svg>">Light<b slot="b">Bold</b><i slot="none">Unseen</i></div></div>`,
  'details and a fieldset':
    '<div><details><summary>Closed</summary>Unseen</details><details open><summary>Open</summary>Seen</details><fieldset><legend>Legend</legend>In</fieldset></div>',
  'MathML and ruby':
    '<div><math><mfrac><mi>a</mi><msqrt><msup><mi>x</mi><mn>2</mn></msup></msqrt></mfrac></math> <ruby>Base<rt>top</rt></ruby> <q>Quote</q><hr></div>',
  'masks, outlines and clipped backgrounds': `<div style="padding: 8px"><div style="height: 30px; background: red; mask-image: linear-gradient(90deg, #000 50%, #0000 0)"></div>
    <b style="font-size: 30px; background: linear-gradient(red, blue); background-clip: text; color: transparent">Text</b><div style="outline: 3px solid blue; rotate: 5deg; zoom: 1.5">Turned</div></div>`,
  'a span that wraps': `<div style="line-height: 30px">Some words first <span class="card" style="background: gold">and then a span that wraps twice over its lines</span> end</div>`,
  'a centred span that wraps, right to left': `<div dir="rtl" style="text-align: center">אחת שתיים שלוש <span class="card">ארבע חמש שש שבע שמונה</span> תשע</div>`,
  'a shape':
    '<svg width="170" height="120"><circle class="card" r="40" fill="url(#gradient)" transform="translate(70 60)" /></svg>',
  'the middle of a long list': `<div><ol data-scroll="20000" style="height: 90px; margin: 0; overflow: hidden; padding-left: 60px">${repeat(2000, (index) => `<li>Row <b>${index}</b></li>`)}</ol><p style="margin: 0"><b>Footer</b></p></div>`,
};

export const BOOTSTRAP_CARDS = {
  'a card': `<div class="card"><img src="${image('flag.webp')}" class="card-img-top object-fit-cover" height="30"><div class="card-body p-2"><h5 class="card-title">Title <span class="badge text-bg-danger">4</span></h5>
    <a href="#" class="btn btn-primary btn-sm stretched-link">Go</a> <button class="btn-close"></button> <button class="btn btn-sm dropdown-toggle"></button></div></div>`,
  'a form': `<div><div class="form-check form-switch"><input class="form-check-input" type="checkbox" data-checked><label>Switch</label></div>
    <select class="form-select form-select-sm"><option>One</select><div class="input-group input-group-sm"><span class="input-group-text">@</span><input class="form-control" value="Name"></div>
    <div class="progress"><div class="progress-bar progress-bar-striped w-50"></div></div></div>`,
  'a list and a table': `<div><ol class="list-group list-group-numbered"><li class="list-group-item py-0">One<li class="list-group-item py-0 active">Two</ol>
    <table class="table table-sm table-striped table-bordered"><tr><td>A<td>B<tr><td>C<td>D</table></div>`,
};

export const TAILWIND_CARDS = {
  'a card': `<article class="overflow-hidden rounded-xl bg-white ring-2 ring-sky-500 ring-inset"><img src="${image('flag.webp')}" class="aspect-[4/1] w-full object-cover">
    <div class="space-y-1 p-2"><h3 class="truncate font-bold after:text-red-500 after:content-['*']">Title</h3><p class="line-clamp-2 text-sm text-slate-600">${WORDS}</p></div></article>`,
  'a form': `<div class="grid grid-cols-2 gap-2 bg-linear-to-r from-amber-200 to-pink-300 p-2"><input class="rounded border px-1" value="Name"><button class="rounded-full bg-indigo-600 text-white shadow-md">Save</button>
    <ul class="list-inside list-disc divide-y marker:text-sky-500"><li>One<li>Two</ul><svg class="size-8 fill-emerald-600 text-white"><use href="#icon" /></svg><span class="sr-only">Unseen</span><input type="checkbox" class="accent-pink-600" data-checked></div>`,
};
