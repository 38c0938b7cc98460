// JSXGraph's modules ship no types of their own. jsxgraph.ts declares the part that is used.
declare module 'jsxgraph-source/*' {
  const exported: unknown;
  export default exported;
}
