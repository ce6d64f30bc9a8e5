import { html, nothing, type TemplateResult } from 'lit';
import type { BarContent } from '../bar-content.js';

/** The surface behind a headline. Every bar has one, so that it can shrink after its headline has gone. */
export const renderExtension = (): TemplateResult =>
  html`<div class="below"><div class="extension"></div></div>`;

/** The large title of a flexible bar. A screen reader reads the small one, which is always there. */
export function renderHeadline({ variant, title, subtitle }: BarContent): unknown {
  if (variant !== 'medium' && variant !== 'large') return nothing;
  return html`<div class="below" aria-hidden="true">
    <div class="headline">
      <p part="headline" class="headline-title">${title}</p>
      ${subtitle ? html`<p part="subtitle" class="headline-subtitle">${subtitle}</p>` : nothing}
    </div>
  </div>`;
}
