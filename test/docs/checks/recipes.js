// test/authoring/presets/recipes.slow.js takes these samples through every component and state.
import assert from 'node:assert/strict';
import { BRAND, CLEAR } from '../colors.js';
import { render } from '../reader.js';
import { codeIn } from '../samples.js';

const GUIDE = 'docs/guides/brand.md';

const expectBrandedButton = (library, name) => async (jsx) => {
  const [brand] = codeIn(GUIDE, 'MUI and Ant Design');
  const { style } = await render(
    `import { Button } from '${library}';
    import { Brand } from './brand.jsx';
    import { ${name} } from './library.jsx';`,
    `<Brand color="#c2185b"><${name}>
      <Button ${library === 'antd' ? 'type="primary"' : 'variant="contained"'}>Save</Button>
    </${name}></Brand>`,
    { modules: { 'brand.jsx': brand, 'library.jsx': jsx } },
  );
  assert.equal(await style('button', 'backgroundColor'), BRAND);
};

export default {
  [GUIDE]: {
    async 'MUI and Ant Design'(jsx) {
      const { style } = await render(
        jsx,
        `<Brand color="#c2185b"><p style={{ color: 'var(--brand-primary)' }} /></Brand>`,
      );
      assert.equal(await style('p', 'color'), BRAND);
      assert.notEqual(await style('body', 'backgroundColor'), CLEAR);
    },
    MUI: expectBrandedButton('@mui/material', 'MuiBrand'),
    'Ant Design': expectBrandedButton('antd', 'AntBrand'),
  },
};
