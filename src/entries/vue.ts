// Types only: the two tags in Vue's templates.
import '../integrations/frameworks/vue.js';
