import { arg, createNavigator, route } from '../../../src/navigation/index.js';
import type {
  ArgsOf,
  DestinationOptions,
  Entry,
  Guard,
  NavKind,
  NavResult,
} from '../../../src/navigation/index.js';
import { createScenario } from '../../../src/testing/index.js';
import { same } from './same.js';

declare function argsOf<R>(route: R): ArgsOf<R>;

// @ts-expect-error The check itself can fail.
same<string>()(JSON.parse(''));

// Arguments are inferred from the pattern and the declarations.
const place = route('/places/:id/:view/*rest', {
  id: arg.int,
  tab: arg.oneOf('about', 'map').default('about'),
  zoom: arg.float.optional(),
  tags: arg.string.array(),
  draft: arg.boolean.default(false),
});
same<{
  id: number;
  view: string;
  rest: string;
  tab: 'about' | 'map';
  zoom: number | undefined;
  tags: string[];
  draft: boolean;
}>()(argsOf(place));

// `href` needs what has no default, and nothing else.
const required = { id: 7, view: 'full', rest: '' };
same<string>()(place.href(required));
place.href({ ...required, tab: 'map', zoom: 1.5, tags: ['a'] });
// @ts-expect-error An int is not a string.
place.href({ ...required, id: 'x' });
// @ts-expect-error The word is not in the enum.
place.href({ ...required, tab: 'photos' });
// @ts-expect-error A path argument is missing.
place.href({ id: 7, rest: '' });
// @ts-expect-error The name is misspelled.
place.href({ ...required, zom: 2 });
// @ts-expect-error Arguments are needed.
place.href();
route('/about').href();
route('*').href();
route('/search', { q: arg.string.optional() }).href();
// @ts-expect-error A default must be of its type.
arg.oneOf('a', 'b').default('c');
// @ts-expect-error An enum needs a word.
arg.oneOf();
// @ts-expect-error A declaration is an `arg`.
route('/:id', { id: 'int' });

// A JSON argument has its schema's type.
type Filter = { stars: number };
type Outcome = { value: Filter; issues?: undefined } | { issues: { message: string }[] };
declare const schema: { '~standard': { version: 1; validate(value: unknown): Outcome } };
const search = route('/search', { filter: arg.json(schema) });
same<Filter>()(argsOf(search).filter);
// @ts-expect-error The object does not fit the schema.
search.href({ filter: { stars: '4' } });

// A route goes wherever a string does.
const home = route('/');
const nav = createNavigator({
  start: home,
  destinations: [
    { route: home, guard: async () => place },
    {
      route: place,
      parent: home,
      label: (entry: Entry<ArgsOf<typeof place>>) => entry.args.id.toFixed(),
      load: (entry: Entry<ArgsOf<typeof place>>) => entry.args.tags.join(),
    },
    { route: '/me', tab: true, destinations: [{ route: '/me', presentation: 'sheet' }] },
    // @ts-expect-error There is no such presentation.
    { route: '/old', presentation: 'modal' },
  ],
});
same<boolean>()(await nav.navigate(home, { popUpTo: place, inclusive: true }));
same<NavResult<number>>()(await nav.navigateForResult<number>('/pick'));
nav.guard(({ kind, from }) => {
  same<NavKind>()(kind);
  same<Entry | null>()(from);
});
// @ts-expect-error A guard gives false, a URL or nothing.
nav.guard(() => 404);
// @ts-expect-error A result must be checked before it is read.
void (await nav.navigateForResult<number>('/pick')).value;
// @ts-expect-error The stack is read-only.
nav.stack.pop();

// A destination's options are typed by its route and its data, and still fit in any list.
type Place = { name: string };
declare const fetchPlace: (id: number) => Promise<Place>;
const placeScreen: DestinationOptions<typeof place, Place> = {
  route: place,
  guard: ({ from, to }) => {
    same<number>()(to.args.id);
    same<Entry | null>()(from);
  },
  label: (entry) => {
    same<Place | undefined>()(entry.data);
    entry.subscribe(({ data }) => same<Place | undefined>()(data));
    return entry.args.tab;
  },
  load: ({ args }) => fetchPlace(args.id),
};
const keepOutOf13: Guard<ArgsOf<typeof place>> = ({ to }) => to.args.id !== 13;
const requireSession: Guard = ({ to }) => !to.meta.private;
createNavigator({
  destinations: [
    placeScreen,
    { route: '/me', destinations: [placeScreen] },
    { route: place, guard: keepOutOf13 },
    { ...placeScreen, guard: requireSession },
  ],
});
// @ts-expect-error The data is a place.
placeScreen.load = async () => 'Lisbon';
// @ts-expect-error There is no data before the load has ended, or if it fails.
placeScreen.label = ({ data }) => data.name;
// @ts-expect-error The route is another.
placeScreen.route = search;
// @ts-expect-error The guard is another route's.
placeScreen.guard = keepOutOf13 as unknown as Guard<ArgsOf<typeof search>>;
// @ts-expect-error A navigator's guard is asked about every route.
nav.guard(keepOutOf13);
// @ts-expect-error A leave guard's `to` is wherever the user is going.
nav.current?.beforeLeave(keepOutOf13);

// Without type arguments, nothing is known about the arguments or the data.
declare const anyScreen: Required<DestinationOptions>;
same<unknown>()(anyScreen.load(nav.stack[0]!));
same<unknown>()(nav.current?.data);
nav.guard(anyScreen.guard);
anyScreen.load = ({ args }) => same<unknown>()(args.id);

// A scenario types an entry by its route.
const entry = await createScenario(nav).waitFor(place);
same<number>()(entry.args.id);
same<unknown>()((await createScenario(nav).waitFor('/me')).args.id);
same<unknown>()(entry.data);
same<Place | undefined>()((await createScenario(nav).waitFor<typeof place, Place>(place)).data);
entry.setArgs({ zoom: undefined, tab: 'map' });
void nav.back({ to: entry });
// @ts-expect-error An int is not a string.
entry.setArgs({ id: '7' });
// @ts-expect-error Arguments change through setArgs().
entry.args.id = 8;
