// What scripts/bundle-site.js fills in: file names, which carry a hash of their contents.
declare const CALCULATOR_WASM: string;
