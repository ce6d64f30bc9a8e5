const MESSAGE_MS = 1500;

/** Copies text, and says for a moment in `status`, a live region, whether that worked. */
export async function copyText(text: string, status: Element): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    status.textContent = 'Copied';
  } catch {
    status.textContent = 'Could not copy';
  }
  setTimeout(() => status.replaceChildren(), MESSAGE_MS);
}
