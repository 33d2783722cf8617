// What scripts/bundle-site.js fills in: the element's styles, and the assets that assets.ts opens.
declare const IS_ONE_FILE: boolean;
declare const CALCULATOR_WASM: string;
declare const FILES_WASM: string;
declare const WORKER_WASM: string;
declare const FILES_SCRIPT: string;
declare const WORKER_SCRIPT: string;
declare const ELEMENT_STYLES: string;
declare const REFERENCE_WASM: string;
declare const REFERENCE_SCRIPT: string;
declare const TRAINING_WASM: string;
declare const TRAINING_SCRIPT: string;
declare const TRAINING_STYLES: string;
declare const LMS_SCRIPT: string;
declare const LMS_STYLES: string;
declare const RELEASE: string;
/** What the service worker may keep. `isCore` marks what it fetches before it is asked for. */
declare const OFFLINE_FILES: { name: string; sha256: string; isCore: boolean }[];
