import 'theme-provider-element';

test('the button takes the accent', async () => {
  document.body.innerHTML = `
    <theme-provider css="button { color: var(--accent) }" theme='{"accent": "rgb(0, 128, 0)"}'>
      <button></button>
    </theme-provider>`;
  await document.querySelector('theme-provider').ready;
  expect(getComputedStyle(document.querySelector('button')).color).toBe('rgb(0, 128, 0)');
});
