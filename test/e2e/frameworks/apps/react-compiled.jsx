// An app for the React Compiler. Each piece of JSX here both reads from an entry or a navigator and
// calls it, so the compiler caches the piece by that object's identity.
import { StrictMode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Destination, useEntry, useNav } from 'segue-elements/react';
import { place, probe } from './probe.js';

const expose = (values) => void Object.assign(probe, values);
const record = (event) => void probe.events.push(event);

function Toolbar() {
  const nav = useNav();
  useEffect(() => expose({ pageNav: nav }), [nav]);
  return (
    <header>
      <p id="back">{nav.canGoBack && <button onClick={() => nav.back()}>Back</button>}</p>
      <p id="stack">
        {nav.stack.map((entry) => (
          <button key={entry.id} onClick={() => nav.back({ to: entry })}>
            [{entry.url}]
          </button>
        ))}
      </p>
      <p id="href">{nav.href('/about')}</p>
    </header>
  );
}

function Home() {
  const nav = useNav();
  const goAway = () => nav.navigate('/about');
  useEffect(() => record(`home effect ${typeof goAway}`), [goAway]);
  return <p>Home</p>;
}

function Place() {
  const entry = useEntry(place);
  const nav = useNav();
  const [stars, setStars] = useState(0);
  useEffect(() => entry.onResult('/about', setStars), [entry]);
  useEffect(() => record(`place effect ${entry.id} ${typeof nav}`), [entry, nav]);
  useEffect(() => expose({ entry }), [entry]);
  return (
    <>
      <p className="args">
        {entry.args.id > 0 && (
          <button onClick={() => entry.setArgs({ id: entry.args.id + 1 })}>{entry.args.id}</button>
        )}
      </p>
      <p className="state">
        {entry.state.tags?.map((tag) => (
          <button key={tag} onClick={() => entry.setState({ tags: [] })}>
            {tag}
          </button>
        ))}
      </p>
      <p className="top">{String(entry === nav.current)}</p>
      <p className="stars">{stars}</p>
      <Cart />
    </>
  );
}

function Cart() {
  const { graph } = useEntry();
  return (
    <p className="cart">
      {graph.state.cart && <button onClick={() => graph.setState({})}>{graph.state.cart}</button>}
    </p>
  );
}

function App() {
  return (
    <>
      <Toolbar />
      <nav-host transition="none">
        <Destination route="/">
          <Home />
        </Destination>
        <Destination id="place" route={place}>
          <Place />
        </Destination>
        <nav-destination route="/about">About</nav-destination>
      </nav-host>
    </>
  );
}

export function render(target) {
  createRoot(target).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
