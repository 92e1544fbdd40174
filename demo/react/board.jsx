import { useRef, useState } from 'react';
import { boardCss, brands, projectCss, tasks, themes } from '../frameworks/data.js';
import { Toast } from './toast.jsx';

export function Board({ isCompact, onTheme }) {
  const provider = useRef(null);
  const [done, setDone] = useState([tasks[0]]);
  const [brand, setBrand] = useState(brands[0].color);
  const [isShared, setShared] = useState(false);
  const toggle = (task) =>
    setDone(done.includes(task) ? done.filter((other) => other !== task) : [...done, task]);
  // The nested provider's events bubble to here too.
  const onChange = ({ target, currentTarget, detail }) => {
    if (target === currentTarget) onTheme(detail.resolvedTheme);
  };

  return (
    <theme-provider
      ref={provider}
      className={isCompact ? 'board compact' : 'board'}
      css={boardCss}
      themes={themes}
      ontheme-change={onChange}
    >
      <div className="bar">
        <h2>Launch plan</h2>
        <theme-switcher label="Theme" />
        <button name="share" onClick={() => setShared(true)}>
          Share
        </button>
      </div>
      <div className="columns">
        <section className="card">
          <h3>Tasks</h3>
          {tasks.map((task) => (
            <label key={task}>
              <input
                type="checkbox"
                name="task"
                checked={done.includes(task)}
                onChange={() => toggle(task)}
              />
              {task}
            </label>
          ))}
        </section>
        <theme-provider css={projectCss} theme={{ accent: brand }}>
          <section className="card">
            <h3>What the client sees</h3>
            <p>
              {done.length} of {tasks.length} done
            </p>
            <div className="meter">
              <div style={{ width: `${(100 * done.length) / tasks.length}%` }} />
            </div>
            <div className="bar" role="radiogroup" aria-label="Brand colour">
              {brands.map(({ name, color }) => (
                <label key={name}>
                  <input
                    type="radio"
                    name="brand"
                    value={color}
                    checked={brand === color}
                    onChange={() => setBrand(color)}
                  />
                  {name}
                </label>
              ))}
            </div>
          </section>
        </theme-provider>
      </div>
      {isShared && <Toast provider={provider} onClose={() => setShared(false)} />}
    </theme-provider>
  );
}
