import * as A from 'antd';
import dayjs from 'dayjs';
import { AntBrand } from 'recipe:library';
import { start } from './app.jsx';

const ITEMS = ['One', 'Two'].map((key) => ({ key, label: key, title: key }));

const Buttons = (props) =>
  ['solid', 'outlined', 'filled', 'text', 'link'].map((variant) => (
    <A.Button key={variant} color="primary" variant={variant} {...props}>
      {variant}
    </A.Button>
  ));

function Screen() {
  window.renders.push(A.theme.useToken().token.colorPrimary);
  const { modal } = A.App.useApp();
  window.openPortal = () =>
    void modal.info({ title: 'Dialog', content: <Buttons className="in-portal" /> });
  return (
    <A.Flex wrap gap="middle" align="center">
      <Buttons className="plain" />
      <Buttons disabled />
      <A.Button>Default</A.Button>
      <A.Typography.Link href="#">Link</A.Typography.Link>
      <A.Checkbox defaultChecked>Check</A.Checkbox>
      <A.Radio checked>Radio</A.Radio>
      <A.Radio.Group options={['A', 'B']} value="A" optionType="button" buttonStyle="solid" />
      <A.Switch defaultChecked checkedChildren="On" />
      <A.Slider defaultValue={40} style={{ width: 100 }} />
      <A.Progress percent={60} style={{ width: 140 }} />
      <A.Spin />
      <A.Tag.CheckableTag checked>Checked</A.Tag.CheckableTag>
      <A.Tag color="processing">Processing</A.Tag>
      <A.Badge.Ribbon text="New">
        <div style={{ width: 80, height: 40 }} />
      </A.Badge.Ribbon>
      <A.Input defaultValue="Ada" style={{ width: 100 }} />
      <A.Tabs items={ITEMS} />
      <A.Pagination total={30} />
      <A.Menu items={ITEMS} selectedKeys={['One']} />
      <A.Steps items={ITEMS} current={1} style={{ width: 300 }} />
      <A.Alert type="info" title="Note" showIcon />
      <A.Tooltip title="Tip" open>
        Hint
      </A.Tooltip>
      <A.Select options={[{ value: 'One' }, { value: 'Two' }]} value="One" open />
      <A.DatePicker picker="quarter" value={dayjs('2020-01-01')} open />
    </A.Flex>
  );
}

start(AntBrand, Screen);
