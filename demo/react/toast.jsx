import { useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';

export function Toast({ provider, onClose }) {
  const toast = useRef(null);
  useLayoutEffect(() => provider.current.attach(toast.current), [provider]);
  return createPortal(
    <div ref={toast} className="toast" role="status">
      The plan is shared with the client.
      <button onClick={onClose}>Close</button>
    </div>,
    document.body,
  );
}
