// The text of the script that a saved page holds. It is large, so it is loaded only when a page is saved.
export { default as script } from '../../dist/crankpin.classic.js?raw';
