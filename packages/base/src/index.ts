export * from './characters.js';
export * from './diagnostic.js';
export type * from './dtd.js';
export * from './events.js';
export * from './limits.js';
export * from './names.js';
export * from './resolver.js';
export * from './source.js';
export * from './suggest.js';
