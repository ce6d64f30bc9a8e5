// A feed of 5,000 rows of varying height, on @tanstack/react-virtual and Tailwind. The page's
// `?scroller=` says what scrolls it: the `screen`, the `page`, or an element of its `own`.
import { useVirtualizer, useWindowVirtualizer } from '@tanstack/react-virtual';
import { StrictMode, useLayoutEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'segue-elements';
import { Destination, useEntry } from 'segue-elements/react';

const SENTENCE = 'The path climbs through beech woods to a ridge above the clouds. ';
const LIST = { count: 5000, estimateSize: () => 120, overscan: 2 };

const textOf = (index) => SENTENCE.repeat(1 + ((index * 7) % 4));

function Rows({ list }) {
  return (
    <ul className="relative" style={{ height: list.getTotalSize() }}>
      {list.getVirtualItems().map(({ index, start }) => (
        <li
          key={index}
          ref={list.measureElement}
          data-index={index}
          className="absolute inset-x-0 top-0 px-4 pt-3"
          style={{ transform: `translateY(${start - list.options.scrollMargin}px)` }}
        >
          <container-transform
            route={`/posts/${index}`}
            class="rounded-2xl bg-(--md-sys-color-secondary-container) p-4"
          >
            <h2 className="font-medium">Post {index}</h2>
            <p className="text-sm">{textOf(index)}</p>
          </container-transform>
        </li>
      ))}
    </ul>
  );
}

function ScreenFeed() {
  const entry = useEntry();
  const list = useVirtualizer({ ...LIST, getScrollElement: () => entry.scroller });
  return <Rows list={list} />;
}

function PageFeed() {
  const [scrollMargin, setScrollMargin] = useState(0);
  useLayoutEffect(() => setScrollMargin(document.querySelector('nav-host').offsetTop), []);
  const list = useWindowVirtualizer({ ...LIST, scrollMargin });
  return <Rows list={list} />;
}

function OwnFeed() {
  const scroller = useRef(null);
  const list = useVirtualizer({ ...LIST, getScrollElement: () => scroller.current });
  return (
    <div className="flex h-full flex-col">
      <p className="px-4 py-2">Newest first</p>
      <div ref={scroller} data-scroller="" className="min-h-0 flex-1 overflow-auto">
        <Rows list={list} />
      </div>
    </div>
  );
}

function Post() {
  const { id } = useEntry().args;
  return (
    <article className="space-y-4">
      <h1 className="text-2xl">Post {id}</h1>
      {Array.from({ length: 30 }, (_, paragraph) => (
        <p key={paragraph}>{textOf(paragraph)}</p>
      ))}
    </article>
  );
}

const scroller = new URLSearchParams(location.search).get('scroller');
const Feed = { screen: ScreenFeed, page: PageFeed, own: OwnFeed }[scroller];
const scrollsPage = scroller === 'page';

createRoot(document.querySelector('#app')).render(
  <StrictMode>
    <div className={scrollsPage ? '' : 'flex h-dvh flex-col'}>
      <nav-app-bar class="sticky top-0 z-10" />
      <nav-host swipe-back="" class="flex-1">
        <nav-graph tab route="/feed" start="/" label="Feed" icon="home">
          <Destination route="/" label="Feed">
            <Feed />
          </Destination>
          <Destination route="/posts/:id" args="id: int" label="Post" className="p-6">
            <Post />
          </Destination>
        </nav-graph>
      </nav-host>
      <nav-bar layout="bar" />
    </div>
  </StrictMode>,
);
