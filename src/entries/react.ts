// Types only: the two tags in React's JSX.
import '../integrations/frameworks/react.js';
