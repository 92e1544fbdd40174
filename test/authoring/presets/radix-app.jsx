// Every component of Radix Themes that uses its accent, inside the real <Theme>.
import * as R from '@radix-ui/themes';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const each = (variants, render) =>
  variants.split(' ').map((variant) => (
    <R.Flex key={variant} gap="2" align="center">
      {render(variant)}
    </R.Flex>
  ));

const Row = (props) => <R.Flex gap="3" align="center" wrap="wrap" {...props} />;

const InMode = ({ mode }) => (
  <R.Theme appearance={mode} id={mode}>
    <Row p="2">
      <R.Button>Save</R.Button>
      <R.Button variant="soft">Edit</R.Button>
    </Row>
  </R.Theme>
);

const Portals = () => (
  <>
    <R.Dialog.Root>
      <R.Dialog.Trigger>
        <R.Button id="open-dialog">Dialog</R.Button>
      </R.Dialog.Trigger>
      <R.Dialog.Content aria-describedby={undefined}>
        <R.Dialog.Title>Invite</R.Dialog.Title>
        <R.Button id="in-dialog">Send</R.Button>
      </R.Dialog.Content>
    </R.Dialog.Root>
    <R.Select.Root defaultValue="a">
      <R.Select.Trigger id="open-select" variant="soft" />
      <R.Select.Content>
        <R.Select.Item id="in-select" value="a">
          Apple
        </R.Select.Item>
      </R.Select.Content>
    </R.Select.Root>
    <R.DropdownMenu.Root>
      <R.DropdownMenu.Trigger>
        <R.Button id="open-menu">Menu</R.Button>
      </R.DropdownMenu.Trigger>
      <R.DropdownMenu.Content>
        <R.DropdownMenu.Item id="in-menu">Copy</R.DropdownMenu.Item>
      </R.DropdownMenu.Content>
    </R.DropdownMenu.Root>
  </>
);

const App = () => (
  <R.Theme style={{ minHeight: 0 }}>
    <R.Flex direction="column" gap="3" p="4">
      <R.Text as="p">
        Plain text <R.Link href="#">with a link</R.Link> and{' '}
        <R.Link href="#" highContrast>
          another
        </R.Link>
      </R.Text>
      <Row>
        {each('solid classic soft surface outline ghost', (variant) => (
          <R.Button variant={variant}>{variant}</R.Button>
        ))}
        <R.Button highContrast>Strong</R.Button>
        <R.Button disabled>Off</R.Button>
        <R.IconButton variant="soft">
          <R.ChevronDownIcon />
        </R.IconButton>
        <Portals />
        <R.Button color="green" id="green" data-own-color>
          Green
        </R.Button>
      </Row>
      <Row>
        {each('solid soft surface outline', (variant) => (
          <R.Badge variant={variant}>New</R.Badge>
        ))}
        {each('solid soft outline', (variant) => (
          <R.Code variant={variant}>code</R.Code>
        ))}
        {each('solid soft', (variant) => (
          <R.Avatar variant={variant} fallback="AB" />
        ))}
        <R.Blockquote>A quotation</R.Blockquote>
        <R.Separator color="indigo" />
        <R.Tabs.Root defaultValue="a">
          <R.Tabs.List>
            <R.Tabs.Trigger value="a">Account</R.Tabs.Trigger>
          </R.Tabs.List>
        </R.Tabs.Root>
        <R.TabNav.Root>
          <R.TabNav.Link href="#" active>
            Home
          </R.TabNav.Link>
        </R.TabNav.Root>
        <R.SegmentedControl.Root defaultValue="a">
          <R.SegmentedControl.Item value="a">Inbox</R.SegmentedControl.Item>
        </R.SegmentedControl.Root>
      </Row>
      {each('surface classic soft', (variant) => (
        <>
          <R.Checkbox variant={variant} />
          <R.Checkbox variant={variant} defaultChecked />
          <R.Checkbox variant={variant} defaultChecked disabled />
          <R.Radio variant={variant} value="a" defaultChecked />
          <R.Switch variant={variant} />
          <R.Switch variant={variant} defaultChecked />
          <R.Slider variant={variant} defaultValue={[40]} />
          <R.Progress variant={variant} value={60} style={{ minWidth: 200 }} />
          <R.TextField.Root variant={variant} defaultValue="Text" />
          <R.TextArea variant={variant} defaultValue="Text" style={{ minHeight: 0 }} />
        </>
      ))}
      <Row>
        {each('soft surface outline', (variant) => (
          <R.Callout.Root variant={variant}>
            <R.Callout.Text>A callout</R.Callout.Text>
          </R.Callout.Root>
        ))}
        <R.RadioCards.Root defaultValue="a">
          <R.RadioCards.Item value="a">Plan</R.RadioCards.Item>
        </R.RadioCards.Root>
        <R.CheckboxCards.Root defaultValue={['a']}>
          <R.CheckboxCards.Item value="a">Extra</R.CheckboxCards.Item>
        </R.CheckboxCards.Root>
        <R.Box p="2" style={{ background: 'var(--gray-2)' }}>
          <R.Button variant="soft">On a panel</R.Button>
        </R.Box>
      </Row>
      <Row>
        <InMode mode="light" />
        <InMode mode="dark" />
      </Row>
    </R.Flex>
  </R.Theme>
);

export const mount = (element) => flushSync(() => createRoot(element).render(<App />));
