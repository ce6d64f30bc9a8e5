// A screen never waits for its photo. It opens at once, and each `.photo` in it shows a progress
// indicator until its image has loaded or failed.
const template = document.querySelector('#photo-status');

document.addEventListener('naventer', ({ entry }) => {
  for (const photo of entry.element.querySelectorAll('.photo:not(:has(.photo-status))')) {
    photo.prepend(template.content.cloneNode(true));
  }
});

// These two events do not bubble, so they are caught on their way down.
document.addEventListener('load', ({ target }) => setState(target, 'loaded'), { capture: true });
document.addEventListener('error', ({ target }) => setState(target, 'failed'), { capture: true });

function setState(image, state) {
  image.closest('.photo')?.setAttribute('data-state', state);
}

addEventListener('online', () => {
  for (const image of document.querySelectorAll('img[src]')) {
    const hasFailed = image.complete && !image.naturalWidth;
    if (!hasFailed) continue;
    setState(image, 'loading');
    // WebKit does not load a failed image again unless its URL changes.
    const url = new URL(image.src);
    url.searchParams.set('retry', Date.now());
    image.src = url;
  }
});
