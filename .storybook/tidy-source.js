/** A story's markup as one would write it: indented, with its styles last. */
export async function tidySource(source) {
  if (!source.trimStart().startsWith('<')) return source;
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/html'),
    import('prettier/plugins/postcss'),
  ]);
  const styles = /<style>[^]*?<\/style>/g;
  const markup = source.replace(styles, '').replace(/(?<!\b(?:alt|value|badge))=""/g, '');
  const whole = [markup.replace(/\n\s*\n/g, '\n'), ...new Set(source.match(styles))].join('\n\n');
  const options = { parser: 'html', plugins, htmlWhitespaceSensitivity: 'ignore', printWidth: 90 };
  return (await format(whole, options)).trim();
}
