import React, {
  createContext,
  StrictMode,
  useContext,
  useEffect,
  useLayoutEffect,
  useState,
} from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { arg } from 'segue-elements/navigation';
import { Destination, useEntry, useNav } from 'segue-elements/react';
import { NoteScreens } from './discard-changes.tsx';
import { codeOf, keepOutOf13, place, probe } from './probe.js';

const Theme = createContext('none');
const isReact18 = React.version.startsWith('18.');

let slowContent;
probe.slow.then((content) => (slowContent = content));

/**
 * Suspends until the slow content is there. React 18 has no `use()`, and takes a thrown promise.
 */
function useSlowContent() {
  if (!isReact18) return React.use(probe.slow);
  if (!slowContent) throw probe.slow;
  return slowContent;
}

/** The props that make a plain tag listen for `navchange`. React 18 needs a ref for that. */
function useNavChange(listener) {
  const ref = React.useRef(null);
  const useClientEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;
  useClientEffect(() => ref.current?.addEventListener('navchange', listener), [listener]);
  return isReact18 ? { ref } : { onnavchange: listener };
}

function Counter() {
  const [count, setCount] = useState(0);
  return (
    <button className="count" onClick={() => setCount(count + 1)}>
      {count}
    </button>
  );
}

const Note = React.memo(function Note() {
  const entry = useEntry();
  return <p className="derived">{React.useMemo(() => entry.state.note, [entry])}</p>;
});

function Place() {
  const entry = useEntry(place);
  const nav = useNav();
  useEffect(() => {
    probe.mounted.add(entry.id);
    return () => probe.mounted.delete(entry.id);
  }, [entry]);
  return (
    <>
      <p className="args">{JSON.stringify(entry.args)}</p>
      <p className="data">{entry.data}</p>
      <p className="state">{entry.state.note}</p>
      <Note />
      <p className="theme">{useContext(Theme)}</p>
      <p className="depth">{nav.stack.length}</p>
      <Counter />
    </>
  );
}

function Slow() {
  probe.isWaiting = true;
  return <p>{useSlowContent()}</p>;
}

function Inner() {
  const found = [useEntry().url, useEntry('/nested').url, useNav().current.url];
  return <p className="inner">{[...found, codeOf(() => useEntry(place))].join(' ')}</p>;
}

function App({ opensAtStory }) {
  const [theme, setTheme] = useState('dawn');
  const nav = (probe.pageNav = useNav());
  const hostListener = useNavChange(probe.note);
  return (
    <Theme.Provider value={theme}>
      <button id="theme" onClick={() => setTheme('dusk')}>
        Theme
      </button>
      <a id="outside" href={nav.href('/about')}>
        {nav.stack.length} {codeOf(useEntry)}
      </a>
      <nav-app-bar />
      <nav-host transition="fade" keep={1} swipe-back {...hostListener}>
        <nav-graph tab route="/main" start="/" label="Main">
          <nav-destination route="/" label="Home" id="home">
            Home <Counter />
          </nav-destination>
          <nav-destination route="/about" id="about">
            About
          </nav-destination>
        </nav-graph>
        <Destination
          id="place"
          ref={(tag) => {
            probe.placeTag = tag;
          }}
          className={theme}
          route={place}
          label={({ args }) => `Place ${args.id}`}
          guard={keepOutOf13}
          load={async ({ args }) => `${theme} ${args.id}`}
          onnaventer={probe.note}
        >
          <Place />
        </Destination>
        <Destination id="slow" route="/slow" fallback={<p>Waiting</p>}>
          <Slow />
        </Destination>
        <Destination
          id="story"
          route="/story"
          appBar="large"
          initial={opensAtStory}
          load={() => probe.story}
          fallback={<p className="story">Once</p>}
        >
          <Slow />
        </Destination>
        <Destination id="nested" route="/nested" args={{ n: arg.int.default(1) }}>
          {(entry) => (
            <>
              <p className="args">{JSON.stringify(entry.args)}</p>
              <nav-host>
                <Destination route="/">
                  <Inner />
                </Destination>
              </nav-host>
            </>
          )}
        </Destination>
        <Destination id="form" route="/form/:n" swipeDismiss>
          <input aria-label="First" />
          <label htmlFor="name">Name</label>
          <input id="name" autoFocus />
        </Destination>
        <Destination
          id="list"
          route="/list/:n"
          load={async ({ args }) => ({ name: `List ${args.n}` })}
          subtitle="[[data.name]]"
          appBar={theme === 'dawn' ? 'large' : undefined}
          hideOnScroll="app-bar"
          nav-bar="hidden"
          swipeDismiss={theme === 'dawn' || undefined}
          placeholder={<p>Nothing at {theme}</p>}
        >
          {({ data }) => <p className="data">{data?.name}</p>}
        </Destination>
        <NoteScreens />
        {theme === 'dawn' && (
          <Destination id="passing" route="/passing">
            <Counter />
          </Destination>
        )}
      </nav-host>
      <nav-bar suppressHydrationWarning />
    </Theme.Provider>
  );
}

const app = (props) => (
  <StrictMode>
    <App {...props} />
  </StrictMode>
);

export const toHtml = (props) => renderToString(app(props));
export const hydrate = (target, props) => void hydrateRoot(target, app(props));
export function render(target) {
  const root = createRoot(target);
  root.render(app());
  probe.unmount = () => root.unmount();
}
