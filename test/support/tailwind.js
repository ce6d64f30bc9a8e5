import { compile } from '@tailwindcss/node';

/** The style sheet that Tailwind makes for some source code, with its preflight. */
export async function tailwindFor(source) {
  const compiler = await compile('@import "tailwindcss";', {
    base: import.meta.dirname,
    onDependency() {},
  });
  return compiler.build(source.split(/[\s"'`]+/));
}
