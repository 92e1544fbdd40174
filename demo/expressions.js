const provider = document.querySelector('theme-provider');
const form = document.querySelector('form');

function update() {
  const { brand, corner, isThemed } = form.elements;
  const data = isThemed.checked ? { brand: brand.value, corner: corner.value } : {};
  provider.theme = new window.ThemeProvider.Theme({ namespace: 'shop', name: 'custom', data });
}

form.addEventListener('input', update);
// After a reload or Back, the browser may have put earlier values back in the controls.
addEventListener('pageshow', update);
update();
