/** Answers `executeServerCommand('screenshot')` with the viewport, as a base64 PNG. */
export const screenshotPlugin = () => ({
  name: 'screenshot',
  executeCommand: ({ command, session }) =>
    command === 'screenshot'
      ? session.browser.getPage(session.id).screenshot({ encoding: 'base64' })
      : undefined,
});
