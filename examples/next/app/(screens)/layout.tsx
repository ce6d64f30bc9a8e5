import type { ReactNode } from 'react';
import { App } from '../../src/App';

// A layout stays mounted from one URL to the next, so the host and its screens are here. The pages
// beneath it draw nothing: they say which URLs exist, and give each its metadata.
export default function ScreensLayout({ children }: { children: ReactNode }) {
  return (
    <>
      <App />
      {children}
    </>
  );
}
