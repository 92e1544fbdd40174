import { Select } from 'radix-ui';

const COUNTS = Array.from({ length: 12 }, (_, index) => `${index + 2}`);

export const Guests = ({ value, onChange, overlays }) => (
  <Select.Root value={value} onValueChange={onChange}>
    <Select.Trigger
      aria-label="Guests"
      className="flex justify-between rounded-md border px-3 py-2 text-sm"
    >
      <Select.Value />
      <Select.Icon className="text-xs text-zinc-500" />
    </Select.Trigger>
    <Select.Portal container={overlays}>
      <Select.Content
        position="popper"
        sideOffset={4}
        className="z-50 max-h-48 w-(--radix-select-trigger-width) rounded-md border bg-background shadow-md"
      >
        <Select.Viewport className="p-1">
          {COUNTS.map((count) => (
            <Select.Item
              key={count}
              value={count}
              className="rounded-sm px-2 py-1.5 text-sm outline-none data-highlighted:bg-zinc-100"
            >
              <Select.ItemText>{count} guests</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Viewport>
      </Select.Content>
    </Select.Portal>
  </Select.Root>
);
