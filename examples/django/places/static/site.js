document.addEventListener('naverror', ({ error }) => {
  if (error.code !== 'submit-failed') return;
  document.querySelector('nav-snackbar').show('That did not go through. Try again.');
});
