import { journal, sizeControls } from './bars-journal.js';

export default {
  title: 'Shell/Navigation bar',
  component: 'nav-bar',
  render: journal,
  args: { width: 390, dir: 'ltr', layout: 'auto', badge: '3' },
  argTypes: { ...sizeControls, layout: { control: 'inline-radio', options: ['auto', 'bar'] } },
};

/** Drag the width past 600px to see it become a rail. */
export const Bar = {};

export const Rail = { args: { width: 760 } };

export const RightToLeft = { args: { dir: 'rtl', badge: '1200' } };
