import { main } from './game.js';

main([]);
