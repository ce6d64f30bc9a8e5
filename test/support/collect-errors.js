function collect() {
  window.errors = [];
  const { error } = console;
  console.error = (...parts) => (window.errors.push(parts.join(' ')), error(...parts));
  addEventListener('error', ({ message }) => window.errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => window.errors.push(String(reason)));
}

/** Server middleware that runs `script` first in every page. */
export const runFirst = (script) => async (context, next) => {
  await next();
  if (!context.response.is('html') || typeof context.body !== 'string') return;
  context.body = context.body.replace(
    /<meta|<title/,
    (tag) => `<script>(${script})()</script>${tag}`,
  );
};

/** Server middleware that gathers whatever a page throws or logs as an error in `window.errors`. */
export const collectErrors = runFirst(collect);
