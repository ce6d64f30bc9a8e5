document.querySelector('nav-destination[src*="preloaded-page"]').load = async ({ url }) => {
  window.preloadedPageRuns = (window.preloadedPageRuns ?? 0) + 1;
  return `Loaded ${url}`;
};
