// Types only: the two tags in React's JSX.
import '../frameworks/react.js';
