export { DeclaredRoom } from '../../internal/bars/declared-room.js';
export { HideOnScroll } from '../../internal/bars/hide-on-scroll.js';
export { PresenceMotion } from './presence-motion.js';
