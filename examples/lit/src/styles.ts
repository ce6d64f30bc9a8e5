import { css } from 'lit';

export const styles = css`
  /* The host has a set height, so each screen scrolls inside it. */
  .app {
    display: flex;
    flex-direction: column;
    height: 100dvh;
  }

  nav-host {
    flex: 1;
  }

  img {
    display: block;
    object-fit: cover;
  }

  h2 {
    margin: 0 0 8px;
    font: 400 2rem / 1.25 var(--md-ref-typeface-brand);
  }

  button {
    border: 0;
    border-radius: var(--md-sys-shape-corner-full);
    padding: 12px 24px;
    background: var(--md-sys-color-primary);
    color: var(--md-sys-color-on-primary);
    font: inherit;
    font-weight: 500;
    cursor: pointer;
  }

  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(max(150px, 30%), 1fr));
    gap: 12px;
    max-width: 960px;
    margin-inline: auto;
    padding: 8px 16px 16px;
  }

  .card {
    display: block;
    border-radius: var(--md-sys-shape-corner-large);
    overflow: clip;
    background: var(--md-sys-color-primary-container);
    color: var(--md-sys-color-on-primary-container);

    img {
      width: 100%;
      aspect-ratio: 4 / 3;
    }

    span {
      display: block;
      padding: 14px;
      font-weight: 500;
    }
  }

  .credits {
    max-width: 640px;
    margin-inline: auto;

    a {
      display: grid;
      grid-template-columns: auto 1fr;
      column-gap: 16px;
      padding: 10px 16px;
      color: inherit;
      text-decoration: none;
    }

    img {
      grid-row: span 2;
      width: 72px;
      height: 72px;
      border-radius: var(--md-sys-shape-corner-medium);
    }

    span {
      align-self: end;
      font-weight: 500;
    }

    small {
      color: var(--md-sys-color-on-surface-variant);
    }
  }

  .place {
    display: block;
    min-height: 100%;
    background: var(--md-sys-color-surface-container);
    color: var(--md-sys-color-on-surface);

    > * {
      box-sizing: border-box;
      width: 100%;
      max-width: 720px;
      margin-inline: auto;
    }

    img {
      max-height: 55dvh;
      aspect-ratio: 4 / 3;
    }

    article {
      padding: 24px;
      line-height: 1.5;
    }

    p {
      margin: 0 0 24px;
    }

    output {
      margin-inline-start: 16px;
      color: var(--md-sys-color-primary);
      font-size: 1.25rem;
    }
  }

  .ratings {
    display: grid;
    gap: 8px;

    h2 {
      font-size: 1.5rem;
    }

    button {
      background: var(--md-sys-color-secondary-container);
      color: var(--md-sys-color-on-secondary-container);
    }
  }
`;
