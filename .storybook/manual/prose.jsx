import { HeaderMdx, Source } from '@storybook/addon-docs/blocks';
import { followLink } from '../follow-link.js';
import './prose.css';

/** Storybook's highlighter knows few languages. These are the nearest to those that it lacks. */
const LANGUAGES = { js: 'jsx', ts: 'tsx', sh: 'bash', vue: 'html', svelte: 'html', django: 'html' };

function Block({ type, html, depth, id, code, language = 'text', isTable }) {
  if (type === 'code') return <Source language={LANGUAGES[language] ?? language} code={code} />;
  // The HTML comes from the repository's own Markdown.
  const content = { dangerouslySetInnerHTML: { __html: html } };
  if (type === 'heading') {
    return (
      <HeaderMdx as={`h${depth}`} id={id}>
        <span {...content} />
      </HeaderMdx>
    );
  }
  // A wide table scrolls, and a keyboard can scroll only what it can focus.
  return (
    <div className="prose" tabIndex={isTable ? 0 : undefined} onClick={followLink} {...content} />
  );
}

/** Shows blocks of the manual, as `read-page.js` gives them. */
export const Prose = ({ blocks }) => blocks.map((block, index) => <Block key={index} {...block} />);
