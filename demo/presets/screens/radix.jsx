import {
  Avatar,
  Badge,
  Button,
  Flex,
  Heading,
  Link,
  Progress,
  Switch,
  Text,
  TextField,
  Theme,
} from '@radix-ui/themes';

const Member = ({ name, role, variant }) => (
  <Flex align="center" gap="3">
    <Avatar fallback={name[0]} variant={variant} radius="full" />
    <Text size="2" weight="medium">
      {name}
    </Text>
    <Badge ml="auto">{role}</Badge>
  </Flex>
);

export const radix = (
  <Theme className="screen" style={{ minHeight: 0 }}>
    <div className="line">
      <Heading as="h3" size="5">
        Team
      </Heading>
      <Link href="#" size="2">
        Manage roles
      </Link>
    </div>
    <Flex gap="2">
      <TextField.Root
        defaultValue="noor@example.com"
        aria-label="Email address"
        style={{ flex: 1 }}
      />
      <Button>Invite</Button>
    </Flex>
    <Member name="Ada Okafor" role="Owner" variant="solid" />
    <Member name="Jun Park" role="Editor" />
    <Member name="Mia Rossi" role="Viewer" />
    <Flex align="center" gap="3">
      <Text size="2">3 of 5 seats</Text>
      <Progress value={60} aria-label="Seats taken" />
    </Flex>
    <Text as="label" size="2" className="line">
      Members can invite <Switch defaultChecked />
    </Text>
  </Theme>
);
