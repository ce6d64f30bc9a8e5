import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { sharedAxis, type ArgsOf, type Entry, type NavigationEvent } from 'segue-elements';
import { Place } from './place';
import { placeOf, placeRoute, places } from './places';
import { Rate } from './rate';
import { Screen } from './screen';

@Component({
  selector: 'places-app',
  imports: [Screen],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <nav-app-bar />
    <nav-host role="main" [transition]="transition" (navchange)="markSeen($event)">
      <nav-graph
        tab
        route="/places"
        start="/"
        label="Places"
        icon="photo"
        [badge]="unseen().length || null"
      >
        <nav-destination route="/" label="Places">
          <div class="cards">
            @for (place of places; track place.id) {
              <container-transform class="card" [route]="placeRoute.href({ id: place.id })">
                <img [src]="place.photo" alt="" />
                <span>{{ place.title }}</span>
              </container-transform>
            }
          </div>
        </nav-destination>
      </nav-graph>

      <nav-graph tab route="/credits" label="Credits" icon="info">
        <nav-destination route="/credits" label="Credits">
          <div class="credits">
            @for (place of places; track place.id) {
              <a [href]="'#' + placeRoute.href({ id: place.id })">
                <img [src]="place.photo" alt="" [attr.data-shared]="'photo-' + place.id" />
                <span>{{ place.title }}</span>
                <small>{{ place.credit }}</small>
              </a>
            }
          </div>
        </nav-destination>
      </nav-graph>

      <nav-destination [route]="placeRoute" [label]="placeLabel" [screen]="Place" />
      <nav-destination route="/rate" label="Your rating" presentation="sheet" [screen]="Rate" />
    </nav-host>
    <nav-bar />
  `,
})
export class App {
  protected readonly Place = Place;
  protected readonly Rate = Rate;
  protected readonly places = places;
  protected readonly placeRoute = placeRoute;
  protected readonly transition = sharedAxis({ axis: 'z' });
  protected readonly unseen = signal(places);

  protected readonly placeLabel = ({ args }: Entry<ArgsOf<typeof placeRoute>>) =>
    placeOf(args.id).title;

  protected markSeen({ to }: NavigationEvent) {
    this.unseen.update((all) => all.filter(({ id }) => id !== to.args['id']));
  }
}
