import { serve } from "../../editor/lsp/server";

/** Starts the language server, which ends the process itself. */
export function lsp(): number {
  serve();
  return 0;
}
