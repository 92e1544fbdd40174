import { useState } from 'react';
import { Board } from './board.jsx';

export function App() {
  const [isShown, setShown] = useState(true);
  const [isCompact, setCompact] = useState(false);
  const [themeName, setThemeName] = useState('');
  return (
    <>
      <div className="controls">
        <label>
          <input
            type="checkbox"
            name="shown"
            checked={isShown}
            onChange={() => setShown(!isShown)}
          />{' '}
          Show the board
        </label>
        <label>
          <input
            type="checkbox"
            name="compact"
            checked={isCompact}
            onChange={() => setCompact(!isCompact)}
          />{' '}
          Compact
        </label>
        <output>Theme: {themeName}</output>
      </div>
      {isShown && <Board isCompact={isCompact} onTheme={setThemeName} />}
    </>
  );
}
