import { Dialog } from 'radix-ui';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { toast, Toaster } from 'sonner';
import classes from './badge.module.css';
import { Guests } from './guests.jsx';
import { Note } from './note.jsx';

const BUTTON = 'rounded-md bg-primary px-4 py-2 text-sm font-medium text-white';

export function Booking({ overlays }) {
  const [guests, setGuests] = useState('2');
  return (
    <section className="w-80 rounded-xl border bg-background p-4 shadow-sm">
      <h2 className="flex items-center justify-between text-lg font-semibold">
        The Olive Tree <span className={classes.badge}>3 tables left</span>
      </h2>
      <p className="mt-1 mb-4 text-zinc-600">
        <Note>Tonight at 19:30, for {guests}.</Note>
      </p>
      <Dialog.Root>
        <Dialog.Trigger className={BUTTON}>Book a table</Dialog.Trigger>
        <Dialog.Portal container={overlays}>
          <Dialog.Overlay className="fixed inset-0 z-50 bg-black/50" />
          <Dialog.Content className="fixed top-1/2 left-1/2 z-50 grid w-96 -translate-1/2 gap-4 rounded-lg border bg-background p-6 shadow-lg">
            <Dialog.Title className="text-lg font-semibold">Book a table</Dialog.Title>
            <Dialog.Description className="text-zinc-600">
              <Note>We hold it for 15 minutes.</Note>
            </Dialog.Description>
            <Guests value={guests} onChange={setGuests} overlays={overlays} />
            <Dialog.Close className={BUTTON} onClick={() => toast.success(`Booked for ${guests}`)}>
              Confirm
            </Dialog.Close>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
      {createPortal(<Toaster />, overlays)}
    </section>
  );
}
