import { main } from './studio.js';

main([]);
