import { useNav } from 'segue-elements/react';

export function Rate() {
  const nav = useNav();
  return (
    <div className="ratings">
      <h2>Your rating</h2>
      {['Good', 'Lovely', 'Unforgettable'].map((word, index) => (
        <button key={word} onClick={() => nav.back({ result: index + 1 })}>
          {word}
        </button>
      ))}
    </div>
  );
}
