export { view, type XmlView } from './view/view.js';
