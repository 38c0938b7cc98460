// dist/crankpin.js: the library and the element, for a page to load with one tag.

export * from './index.ts';
