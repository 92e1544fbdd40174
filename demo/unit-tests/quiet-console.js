// Fails a test during which, or before which, anything was warned of or thrown out of sight.
const complaints = [];
console.warn = console.error = (...parts) => complaints.push(parts.join(' '));
addEventListener('error', ({ message }) => complaints.push(message));

afterEach(async () => {
  await new Promise((resolve) => setTimeout(resolve));
  expect(complaints.splice(0)).toEqual([]);
});
