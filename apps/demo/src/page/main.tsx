import { render } from 'preact';
import { SAMPLES } from '../shared/samples.js';
import { App } from './app.js';
import { openSample } from './open.js';
import { attempt, hasUnsavedWork } from './state.js';

render(<App />, document.body);
attempt(() => openSample(SAMPLES[0]));

addEventListener('beforeunload', (event) => {
  if (hasUnsavedWork()) event.preventDefault();
});
// Pasting the printed address into this tab changes only the fragment, which loads nothing.
addEventListener('hashchange', () => location.reload());
