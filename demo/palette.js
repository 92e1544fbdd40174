const provider = document.getElementById('plans');

function update() {
  for (const { name, value } of provider.querySelectorAll('input'))
    provider.updateThemes({ [name]: { brand: value } });
}

provider.addEventListener('input', update);
// After a reload or Back, the browser may have put earlier values back in the controls.
addEventListener('pageshow', update);
