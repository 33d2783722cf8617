// What scripts/bundle-site.js fills in: the element's styles, and file names, which carry a hash of their contents.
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
/** The release, and then the files of its first answer, with spaces between. */
declare const OFFLINE_FILES: string;
