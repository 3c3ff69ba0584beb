export * from './parser/index.js';
export * from './resolver/index.js';
