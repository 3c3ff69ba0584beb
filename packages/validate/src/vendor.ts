// Node only: local copies of remote schemas.
export { type VendorOptions, type VendorResult, vendor } from './vendor/vendor.js';
