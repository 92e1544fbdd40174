import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ThemeEditorElement } from 'theme-provider-element/editor';
import { ThemeProviderElement, ThemeSwitcherElement } from 'theme-provider-element/elements';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const project = read('package.json');
const { tags } = read('dist/vscode.html-custom-data.json');
const webTypes = read(project['web-types']);
const { elements } = webTypes.contributions.html;

const CLASSES = {
  'theme-editor': ThemeEditorElement,
  'theme-provider': ThemeProviderElement,
  'theme-switcher': ThemeSwitcherElement,
};
const namesOf = (items) => items.map(({ name }) => name).sort();
const named = (items, wanted) => items.find(({ name }) => name === wanted);
const attributeIn = (list, tag, name) => named(named(list, tag).attributes, name);

for (const [editor, list] of Object.entries({ 'VS Code': tags, JetBrains: elements })) {
  test(`${editor} is told of each tag and attribute, with a description`, () => {
    assert.deepEqual(namesOf(list), Object.keys(CLASSES));
    for (const tag of list) {
      assert.deepEqual(namesOf(tag.attributes), CLASSES[tag.name].observedAttributes.toSorted());
      for (const { name, description } of [tag, ...tag.attributes])
        assert.match(description.value ?? description, /\w \w/, name);
    }
  });
}

test('the boolean attributes, and no others, complete without a value', () => {
  const flags = Object.entries(ThemeProviderElement.properties)
    .flatMap(([name, { type }]) => (type === Boolean ? name : []))
    .sort();
  const matching = (list, isFlag) =>
    namesOf(named(list, 'theme-provider').attributes.filter(isFlag));
  assert.ok(flags.includes('global'));
  assert.deepEqual(
    matching(tags, ({ valueSet }) => valueSet === 'v'),
    flags,
  );
  assert.deepEqual(
    matching(elements, ({ value }) => value.kind === 'no-value'),
    flags,
  );
});

test('an attribute offers its keywords, also where its type has a name', () => {
  for (const [tag, name, keywords] of [
    ['theme-provider', 'storage', ['local', 'session', 'cookie']],
    ['theme-provider', 'transition', ['none', 'view']],
    ['theme-switcher', 'menu-placement', ['ne', 'se', 'sw', 'nw']],
  ]) {
    assert.deepEqual(
      attributeIn(tags, tag, name).values.map(({ name }) => name),
      keywords,
    );
    assert.deepEqual(
      attributeIn(elements, tag, name).value.type,
      keywords.map((each) => `'${each}'`),
    );
  }
  assert.equal(attributeIn(tags, 'theme-provider', 'src').values, undefined);
});

test('the web-types are those of this version, with events, parts and public properties', () => {
  assert.deepEqual([webTypes.name, webTypes.version], [project.name, project.version]);
  const { js } = named(elements, 'theme-provider');
  assert.deepEqual(namesOf(js.events), ['theme-change', 'theme-error']);
  assert.ok(named(js.properties, 'resolvedTheme'));
  assert.deepEqual(
    namesOf(js.properties).filter((name) => name.startsWith('#')),
    [],
  );
  assert.ok(named(named(elements, 'theme-switcher').css.parts, 'button'));
});
