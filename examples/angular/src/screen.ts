import {
  ApplicationRef,
  createComponent,
  Directive,
  ElementRef,
  EnvironmentInjector,
  inject,
  InjectionToken,
  Injector,
  input,
  type Type,
} from '@angular/core';
import { navOf, type Entry, type Nav, type NavDestination } from 'segue-elements';

export const ENTRY = new InjectionToken<Entry>('entry');
export const NAV = new InjectionToken<Nav>('nav');

/** `<nav-destination [screen]="Page">` makes a `Page` for each entry. It can inject `ENTRY` and `NAV`. */
@Directive({ selector: 'nav-destination[screen]' })
export class Screen {
  readonly screen = input.required<Type<unknown>>();

  constructor() {
    const app = inject(ApplicationRef);
    const environmentInjector = inject(EnvironmentInjector);
    const parent = inject(Injector);

    inject<ElementRef<NavDestination>>(ElementRef).nativeElement.mount = (entry, container) => {
      const providers = [
        { provide: ENTRY, useValue: entry },
        { provide: NAV, useValue: navOf(container) },
      ];
      const component = createComponent(this.screen(), {
        environmentInjector,
        elementInjector: Injector.create({ providers, parent }),
      });
      app.attachView(component.hostView);
      container.append(component.location.nativeElement);
      // The transition measures the screen next, so it has to be rendered now.
      component.changeDetectorRef.detectChanges();
      return () => component.destroy();
    };
  }
}
