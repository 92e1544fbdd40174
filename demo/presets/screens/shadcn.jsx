import { Badge } from '../../../node_modules/@rjsf/shadcn/lib/components/ui/badge.js';
import { Button } from '../../../node_modules/@rjsf/shadcn/lib/components/ui/button.js';
import { Checkbox } from '../../../node_modules/@rjsf/shadcn/lib/components/ui/checkbox.js';
import { Input } from '../../../node_modules/@rjsf/shadcn/lib/components/ui/input.js';
import { Label } from '../../../node_modules/@rjsf/shadcn/lib/components/ui/label.js';
import {
  RadioGroup,
  RadioGroupItem,
} from '../../../node_modules/@rjsf/shadcn/lib/components/ui/radio-group.js';
import { Separator } from '../../../node_modules/@rjsf/shadcn/lib/components/ui/separator.js';

export const shadcn = (
  <div className="screen">
    <div>
      <div className="line">
        <h3 style={{ fontSize: 18, fontWeight: 600 }}>New project</h3>
        <Badge>Pro</Badge>
      </div>
      <p className="text-sm text-muted-foreground">It is online in a minute.</p>
    </div>
    <div className="grid gap-2">
      <Label htmlFor="project">Name</Label>
      <Input id="project" defaultValue="spring-campaign" />
    </div>
    <RadioGroup defaultValue="team" aria-label="Who can see it">
      <Label>
        <RadioGroupItem value="team" /> Only my team
      </Label>
      <Label>
        <RadioGroupItem value="all" /> Anyone with the link
      </Label>
    </RadioGroup>
    <Separator />
    <Label>
      <Checkbox defaultChecked /> Deploy on every push
    </Label>
    <div className="line end">
      <Button variant="secondary">Cancel</Button>
      <Button>Create</Button>
    </div>
  </div>
);
