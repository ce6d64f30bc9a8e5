import { Link, Outlet, useLocation } from 'react-router';

export function Layout() {
  const { pathname } = useLocation();
  const isHome = pathname === '/';

  return (
    <>
      <header>
        <h1>Places</h1>
        {!isHome && <Link to="/">All places</Link>}
      </header>
      <motion-scene
        effect="shared-axis-z"
        direction={isHome ? 'backward' : 'forward'}
        content-key={pathname}
      >
        <main key={pathname}>
          <Outlet />
        </main>
      </motion-scene>
    </>
  );
}
