// Types only: the two tags in Vue's templates.
import '../frameworks/vue.js';
