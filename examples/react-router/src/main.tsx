import 'segue-elements/motion-scene.js';
import 'segue-elements/themes/base.css';
import type {} from 'segue-elements/react'; // The tags' typings.
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { HashRouter, Route, Routes } from 'react-router';
import { Layout } from './Layout';
import { List, Place } from './screens';
import '../../common/app.css';
import './layout.css';

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <HashRouter>
      <Routes>
        <Route element={<Layout />}>
          <Route index element={<List />} />
          <Route path="places/:id" element={<Place />} />
        </Route>
      </Routes>
    </HashRouter>
  </StrictMode>,
);
