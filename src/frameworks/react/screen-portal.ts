import { createElement, Suspense, useContext, useMemo, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Entry } from '../../navigation/types/index.js';
import type { MountedScreen } from '../destination-binding.js';
import { useClientLayoutEffect } from './compatibility.js';
import { CurrentScreen } from './hooks.js';
import { useRevision } from './live-value.js';

type RenderEntry = (entry: Entry) => ReactNode;

export type ScreenContent = ReactNode | RenderEntry;

interface ScreenPortalProps {
  screen: MountedScreen;
  content: ScreenContent;
  fallback: ReactNode;
}

/** Renders children that are a function of the entry, and again whenever the entry changes. */
function EntryContent({ entry, render }: { entry: Entry; render: RenderEntry }): ReactNode {
  useRevision(entry);
  return render(entry);
}

/**
 * Reports that the screen is ready. It is in the same Suspense boundary as the content, so React
 * runs its effect only once nothing in the content is suspended.
 */
function ReadySignal({ screen }: { screen: MountedScreen }): null {
  useClientLayoutEffect(() => screen.markReady(), [screen]);
  return null;
}

/** Renders one entry's content into its container. As a portal, it has the app's context. */
export function ScreenPortal({ screen, content, fallback }: ScreenPortalProps): ReactNode {
  const { entry, nav, container } = screen;
  const outer = useContext(CurrentScreen);
  const context = useMemo(() => ({ entry, nav, outer }), [entry, nav, outer]);

  const children =
    typeof content === 'function'
      ? createElement(EntryContent, { entry, render: content })
      : content;
  const readySignal = createElement(ReadySignal, { screen });
  const boundary = createElement(Suspense, { fallback }, children, readySignal);
  return createPortal(
    createElement(CurrentScreen.Provider, { value: context }, boundary),
    container,
  );
}
