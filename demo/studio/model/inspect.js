/** What a provider makes of some properties, found out on one that nobody sees. */
export async function inspect(properties) {
  const probe = Object.assign(document.createElement('theme-provider'), properties, {
    hidden: true,
  });
  const problems = [];
  probe.addEventListener('theme-error', (event) => {
    event.preventDefault();
    problems.push(event.detail);
  });
  document.body.append(probe);
  await probe.ready;
  const { tokens, scheme, themeNames, cssText, missing } = probe;
  probe.remove();
  return {
    tokens: new Map(Object.entries(tokens)),
    scheme,
    themeNames,
    cssText,
    missing,
    problems,
  };
}
