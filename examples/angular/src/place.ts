import { Component, CUSTOM_ELEMENTS_SCHEMA, inject, signal } from '@angular/core';
import type { ArgsOf, Entry } from 'segue-elements';
import { placeOf, type placeRoute } from './places';
import { ENTRY, NAV } from './screen';

@Component({
  selector: 'place-screen',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <palette-scope class="place">
      <img [src]="place.photo" alt="" [attr.data-shared]="'photo-' + place.id" />
      <article>
        <h2>{{ place.title }}</h2>
        <p>{{ place.text }}</p>
        <button (click)="rate()">Rate</button>
        <output>{{ '★'.repeat(stars()) }}</output>
      </article>
    </palette-scope>
  `,
})
export class Place {
  private readonly nav = inject(NAV);
  private readonly entry = inject<Entry<ArgsOf<typeof placeRoute>>>(ENTRY);
  protected readonly place = placeOf(this.entry.args.id);
  protected readonly stars = signal(0);

  protected async rate() {
    const answer = await this.nav.navigateForResult<number>('/rate');
    if (answer.ok) this.stars.set(answer.value);
  }
}
