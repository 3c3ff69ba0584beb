export { createResolver, type ResolverOptions, withLocalFiles } from './resolver.js';
