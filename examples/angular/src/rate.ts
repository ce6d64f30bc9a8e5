import { Component, inject } from '@angular/core';
import { NAV } from './screen';

@Component({
  selector: 'rate-sheet',
  template: `
    <div class="ratings">
      <h2>Your rating</h2>
      @for (word of ['Good', 'Lovely', 'Unforgettable']; track word) {
        <button (click)="nav.back({ result: $index + 1 })">{{ word }}</button>
      }
    </div>
  `,
})
export class Rate {
  protected readonly nav = inject(NAV);
}
