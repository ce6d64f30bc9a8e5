/** Runs in the page. Without its service worker, the demo gets every file straight from the server. */
export function removeServiceWorker() {
  delete Navigator.prototype.serviceWorker;
}
