export default function Plain() {
  return <h2 id="home">This page has dark mode, and no element.</h2>;
}
