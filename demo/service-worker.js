// Keeps a copy of the app, and answers from it only when the server cannot be reached. So an edit
// or a new release shows at the next reload, and there is no version number to keep up to date.
const HOME = new URL('./', location).href;
const CACHE = `journal ${HOME}`;

/**
 * How each type of file names others. Segue loads much of its code on demand, so the files that the
 * page has asked for so far are not enough. With a bundler, use its list of output files instead.
 */
const REFERENCES = {
  html: /\b(?:href|src)="([\w./-]+)"/g,
  css: /\burl\(['"]?([\w./-]+)['"]?\)/g,
  json: /"src":\s*"([\w./-]+)"/g,
  javascript: /\b(?:from|import)\s*\(?\s*['"`](\.{0,2}\/[\w@./-]+)['"`]/g,
};

addEventListener('install', () => self.skipWaiting());
addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  if (method === 'GET' && new URL(url).origin === location.origin) {
    event.respondWith(networkFirst(event));
  }
});

// The page sends this message each time that it starts. It is told when the copy is complete.
addEventListener('message', (event) => {
  event.waitUntil(saveApp(event.data.save).then(() => event.source.postMessage('saved')));
});

/** The name of a request's copy. The page has one copy, whatever its query or fragment. */
function keyOf(url) {
  const { origin, pathname } = new URL(url, HOME);
  return origin + pathname.replace(/\/index\.html$/, '/');
}

async function networkFirst(event) {
  const key = keyOf(event.request.url);
  try {
    const response = await fetch(event.request);
    if (response.status === 200) event.waitUntil(save(key, response.clone()));
    return response;
  } catch {
    return (await caches.match(key, { cacheName: CACHE })) ?? Response.error();
  }
}

/** Lets one task at a time use a file's copy, so that none reads a copy that is being replaced. */
const withCopy = (key, task) =>
  navigator.locks.request(key, async () => task(await caches.open(CACHE)));

const save = (key, response) => withCopy(key, (cache) => cache.put(key, response));

/** Saves a file unless it has a copy already. Resolves to the paths that the file names. */
const saveIfMissing = (key) =>
  withCopy(key, async (cache) => {
    const copy = await cache.match(key);
    if (copy) return referencesIn(copy);
    const response = await fetch(key);
    // What looks like an import may be only an example in a comment.
    if (!response.ok) return [];
    await cache.put(key, response.clone());
    return referencesIn(response);
  });

/** Saves the page, `otherFiles` and all that they lead to. Then drops the files of older releases. */
async function saveApp(otherFiles) {
  const needed = new Set();

  async function visit(url) {
    const key = keyOf(url);
    if (needed.has(key)) return;
    needed.add(key);
    const paths = await saveIfMissing(key);
    await Promise.all(paths.map((path) => visit(new URL(path, key))));
  }

  await Promise.all([HOME, ...otherFiles].map(visit));
  const cache = await caches.open(CACHE);
  const unused = (await cache.keys()).filter(({ url }) => !needed.has(url));
  await Promise.all(unused.map((request) => cache.delete(request)));
}

async function referencesIn(response) {
  const contentType = response.headers.get('content-type') ?? '';
  const type = Object.keys(REFERENCES).find((name) => contentType.includes(name));
  if (!type) return [];
  const text = await response.text();
  return [...text.matchAll(REFERENCES[type])].map(([, path]) => path);
}
