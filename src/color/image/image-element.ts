// What an `<img>` has loaded, or is going to load.

/** Whether an image names a file, in its own attributes or in the `<picture>` around it. */
export function hasSource(image: HTMLImageElement): boolean {
  if (image.getAttribute('src')?.trim() || image.srcset) return true;
  return Boolean(image.closest('picture')?.querySelector('source[srcset]'));
}

/** Whether an image has loaded its file, has failed to, or has no file to load. */
export function isSettled(image: HTMLImageElement): boolean {
  // An image can be `complete` before it has chosen a file.
  return image.complete && (image.currentSrc !== '' || !hasSource(image));
}

/** The URL that an image shows or, while it is still loading, the URLs that it may choose from. */
export function possibleUrls(image: HTMLImageElement): string[] {
  if (isSettled(image)) return [image.currentSrc];
  // Each candidate of a `srcset` is a URL, which a width or a density may follow.
  const candidates = image.srcset.split(/,\s+/);
  const urls = candidates.map((candidate) => candidate.trim().replace(/\s.*/s, ''));
  return [image.src, ...urls].filter(Boolean);
}

/** Resolves a URL as an `<img>` would, so that the two share a cached palette. */
export function absoluteUrl(url: string): string {
  try {
    // A worker has no document.
    const base = typeof document === 'undefined' ? location.href : document.baseURI;
    return new URL(url, base).href;
  } catch {
    // The request for a malformed URL fails, and that error names it.
    return url;
  }
}
