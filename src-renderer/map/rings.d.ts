/** See `scripts/coastline-plugin.ts`. */
declare module '*?rings' {
  const url: string;
  export default url;
}
