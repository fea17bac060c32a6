/** What ../bindings writes. It is declared here so that the types can be checked without a build. */
declare module "scmc-wasm" {
  export function initSync(options: { module: WebAssembly.Module }): void;
  export function answer(request: string): string;
}
