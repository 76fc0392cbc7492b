import { serve } from "../../lsp/server";

/** Starts the language server, which ends the process itself. */
export function lsp(): number {
  serve();
  return 0;
}
