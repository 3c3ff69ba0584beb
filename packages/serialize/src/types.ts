export { generateTypes } from './typed/declarations.js';
