export * from './motes.js';
