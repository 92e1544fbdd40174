const provider = document.getElementById('plans');

provider.addEventListener('input', ({ target }) => {
  provider.updateThemes({ [target.name]: { brand: target.value } });
});
