import { useEffect } from 'react';
import { Destination, useEntry, useNav } from 'segue-elements/react';

function Editor() {
  const entry = useEntry();
  const nav = useNav();

  useEffect(() => {
    return entry.beforeLeave(() => {
      if (!entry.state.draft) return true;
      nav.navigate('/discard');
      return false;
    });
  }, [entry, nav]);

  useEffect(() => {
    return entry.onResult('/discard', (answer) => {
      if (answer !== 'discard') return;
      entry.setState({ draft: undefined });
      nav.back();
    });
  }, [entry, nav]);

  return (
    <textarea
      aria-label="Note"
      defaultValue={String(entry.state.draft ?? '')}
      onChange={({ target }) => entry.setState({ draft: target.value })}
    />
  );
}

/** Goes inside the `<nav-host>`. */
export function NoteScreens() {
  return (
    <>
      <Destination route="/note" label="New note">
        <Editor />
      </Destination>
      <nav-destination route="/discard" presentation="dialog" label="Discard changes?">
        <form method="dialog">
          <button value="keep">Keep editing</button>
          <button value="discard">Discard</button>
        </form>
      </nav-destination>
    </>
  );
}
