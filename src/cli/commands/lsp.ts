import { serve } from "../../lsp/server";

/** Starts the language server, which ends the process itself. */
export function lsp({ cache = true }: { readonly cache?: boolean }): number {
  serve(cache);
  return 0;
}
