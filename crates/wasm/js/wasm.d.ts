// scripts/bundle-package.js writes this module: the wasm, in base64.
declare const base64: string;
export default base64;
