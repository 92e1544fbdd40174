import {
  Alert,
  AlertDescription,
  AlertTitle,
} from '../../../node_modules/@rjsf/shadcn/lib/components/ui/alert.js';
import { Badge } from '../../../node_modules/@rjsf/shadcn/lib/components/ui/badge.js';
import { Button } from '../../../node_modules/@rjsf/shadcn/lib/components/ui/button.js';
import { Checkbox } from '../../../node_modules/@rjsf/shadcn/lib/components/ui/checkbox.js';
import { Input } from '../../../node_modules/@rjsf/shadcn/lib/components/ui/input.js';
import {
  RadioGroup,
  RadioGroupItem,
} from '../../../node_modules/@rjsf/shadcn/lib/components/ui/radio-group.js';
import { Slider } from '../../../node_modules/@rjsf/shadcn/lib/components/ui/slider.js';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const VARIANTS = ['default', 'secondary', 'outline', 'destructive'];
const Row = (props) => (
  <div style={{ display: 'flex', gap: 12, alignItems: 'center' }} {...props} />
);

const screen = (
  <div style={{ display: 'grid', gap: 16, padding: 24 }}>
    <p>Plain text</p>
    <Row>
      {[...VARIANTS, 'ghost', 'link'].map((variant) => (
        <Button key={variant} variant={variant}>
          {variant}
        </Button>
      ))}
      <Button disabled>Off</Button>
    </Row>
    <Row>
      {VARIANTS.map((variant) => (
        <Badge key={variant} variant={variant}>
          {variant}
        </Badge>
      ))}
      <Checkbox defaultChecked />
      <Checkbox />
      <RadioGroup defaultValue="a">
        <RadioGroupItem value="a" />
      </RadioGroup>
      <Slider defaultValue={[60]} />
      <Input defaultValue="Ada" />
    </Row>
    <Alert>
      <AlertTitle className="text-primary">On a card</AlertTitle>
      <AlertDescription>Muted text</AlertDescription>
    </Alert>
  </div>
);

export const mount = (element) => flushSync(() => createRoot(element).render(screen));
