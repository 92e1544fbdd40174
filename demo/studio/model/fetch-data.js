/** One of the studio's own data files. */
export async function fetchData(name) {
  const response = await fetch(new URL(`../data/${name}`, import.meta.url));
  if (!response.ok) throw new Error(`${name} did not load (${response.status})`);
  return response.blob();
}
