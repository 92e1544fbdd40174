import * as Mantine from '@mantine/core';
import * as Radix from '@radix-ui/themes';
import { renderToStaticMarkup } from 'react-dom/server';
import { Alert, AlertTitle } from '../../node_modules/@rjsf/shadcn/lib/components/ui/alert.js';
import { Badge } from '../../node_modules/@rjsf/shadcn/lib/components/ui/badge.js';
import { Button } from '../../node_modules/@rjsf/shadcn/lib/components/ui/button.js';
import { Checkbox } from '../../node_modules/@rjsf/shadcn/lib/components/ui/checkbox.js';
import { Input } from '../../node_modules/@rjsf/shadcn/lib/components/ui/input.js';
import { Slider } from '../../node_modules/@rjsf/shadcn/lib/components/ui/slider.js';

export const radix = renderToStaticMarkup(
  <Radix.Theme accentColor="crimson" radius="large">
    <Radix.Card>
      <Radix.Flex direction="column" gap="3" width="200px">
        <Radix.Heading>Title</Radix.Heading>
        <Radix.Text>
          Text <Radix.Code>code</Radix.Code> <Radix.Link href="#">link</Radix.Link>
        </Radix.Text>
        <Radix.Button>Go</Radix.Button>
        <Radix.Badge color="green">New</Radix.Badge>
        <Radix.Progress value={40} />
        <Radix.Switch defaultChecked />
        <Radix.TextField.Root placeholder="Name" />
        <Radix.Spinner />
      </Radix.Flex>
    </Radix.Card>
  </Radix.Theme>,
);

export const mantine = renderToStaticMarkup(
  <Mantine.MantineProvider withCssVariables={false} withGlobalClasses={false}>
    <Mantine.Card shadow="sm" withBorder>
      <Mantine.Stack gap="sm">
        <Mantine.Title order={3}>Title</Mantine.Title>
        <Mantine.Text c="dimmed">Text</Mantine.Text>
        <Mantine.Progress value={40} animated />
        <Mantine.Button variant="light">Go</Mantine.Button>
        <Mantine.Badge color="teal">New</Mantine.Badge>
        <Mantine.TextInput label="Name" placeholder="Name" error="Wrong" />
        <Mantine.Switch defaultChecked />
        <Mantine.Loader />
      </Mantine.Stack>
    </Mantine.Card>
  </Mantine.MantineProvider>,
);

export const shadcn = renderToStaticMarkup(
  <div className="bg-background text-foreground flex flex-col gap-2">
    <Button>Go</Button>
    <Button variant="outline">Back</Button>
    <Badge variant="secondary">New</Badge>
    <Input placeholder="Name" />
    <Checkbox defaultChecked />
    <Slider defaultValue={[40]} />
    <Alert variant="destructive">
      <AlertTitle>Careful</AlertTitle>
    </Alert>
  </div>,
);
