import * as lsp from "vscode-languageserver/node";
import { shippedCommands } from "../game/commands/table";
import { UserFault } from "../project/files/fault";
import { isSource } from "../project/files/paths";
import { inSourceOrder } from "../source/diagnostic";
import { counted } from "../source/wording";
import { compiledSqf } from "./features/compiled-sqf";
import { fixedWordItems } from "./features/complete-words";
import { completionsAt } from "./features/completion";
import { convertedAsl } from "./features/converted-asl";
import { definingPlaces, definitionsAt } from "./features/definition";
import { describeCommand, placeOf } from "./features/describe";
import { quickFixes } from "./features/diagnostics";
import { formattingEdits } from "./features/formatting";
import { hoverAt } from "./features/hover";
import { declarationOfMember, memberAt, referencesToMember } from "./features/members";
import { occurrenceAt, questionAt, type Question } from "./features/question";
import { referencesTo, registrationsOf, spanOfLocated } from "./features/references";
import { renamableAt, rename, type Renaming } from "./features/rename";
import { assertRenamable, renameMember } from "./features/rename-member";
import { signatureHelpAt } from "./features/signature-help";
import { documentSymbols, flattened, workspaceSymbols } from "./features/symbols";
import { isSameName } from "./names/occurrence";
import { changesOf, locationOf, offsetOf, rangeOf } from "./features/protocol";
import type { Buffers, OpenFile } from "./workspace/buffers";
import type { Project } from "./workspace/project";
import type { Workspace } from "./workspace/workspace";

interface Client {
  capabilities(): lsp.ClientCapabilities;
  warn(message: string): void;
}

type InDocument = { readonly textDocument: lsp.TextDocumentIdentifier };

/** A document that is not open has no answers. */
export function answerRequests(connection: lsp.Connection, workspace: Workspace, client: Client): void {
  const { buffers } = workspace;
  const inFile =
    <Params extends InDocument, Result>(
      answer: (file: OpenFile, project: Project, params: Params) => Result | undefined,
    ) =>
    (params: Params): Result | null => {
      const file = buffers.find(params.textDocument.uri);
      try {
        return (file && answer(file, workspace.projectOf(file), params)) ?? null;
      } catch (error) {
        throw error instanceof UserFault
          ? new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message)
          : error;
      }
    };
  /** @param readsDisk the answer must not rest on what the disk held a moment ago */
  const atCursor = <Params extends lsp.TextDocumentPositionParams, Result>(
    answer: (question: Question, params: Params) => Result | undefined,
    readsDisk = false,
  ): ((params: Params) => Result | null) =>
    inFile(({ source: { file } }, project, params: Params) => {
      if (readsDisk) project.distrustDisk();
      return answer(questionAt(project.snapshot(), file, offsetOf(file, params.position)), params);
    });
  const text = (): lsp.TextDocumentClientCapabilities => client.capabilities().textDocument ?? {};

  connection.onCompletion(
    atCursor(
      (question) =>
        fixedWordItems(question) ??
        completionsAt(question, text().completion?.completionItem?.snippetSupport === true),
    ),
  );
  connection.onCompletionResolve((item) => {
    const command = item.data === "asl" || item.data === "sqf" ? shippedCommands.find(item.label) : undefined;
    return command ? { ...item, documentation: markdown(describeCommand(command, item.data)) } : item;
  });
  connection.onHover(
    atCursor((question) => {
      const hover = hoverAt(question);
      return (
        hover && { contents: markdown(hover.markdown), range: rangeOf(question.names.file, hover.range) }
      );
    }),
  );
  connection.onSignatureHelp(atCursor(signatureHelpAt));
  connection.onDefinition(
    atCursor((question) => {
      const member = memberAt(question);
      const spans = member ? [declarationOfMember(member, question) ?? []].flat() : definitionsAt(question);
      return spans.map((span) => locationOf(span, buffers));
    }, true),
  );
  connection.onReferences(
    atCursor((question, { context }: lsp.ReferenceParams) => {
      const { project, names, cursor } = question;
      const wantsAll = context?.includeDeclaration !== false;
      const member = memberAt(question);
      if (member !== undefined) {
        const found = referencesToMember(member, question).filter(
          ({ name }) => wantsAll || !name.isDeclaration,
        );
        return found.map(({ span }) => locationOf(span, buffers));
      }
      const target = occurrenceAt(names, cursor.offset);
      if (target === undefined) return [];
      const all = referencesTo(target, names.file, project);
      const entries = registrationsOf(target, project).map(({ span }) => span);
      const declared = new Set(wantsAll ? [] : definingPlaces(all, entries.length > 0));
      const spans = all.filter((each) => !declared.has(each)).map(spanOfLocated);
      return spans.concat(wantsAll ? entries : []).map((span) => locationOf(span, buffers));
    }, true),
  );
  connection.onDocumentHighlight(
    atCursor(({ names, cursor }) => {
      const target = occurrenceAt(names, cursor.offset);
      const { Read, Write } = lsp.DocumentHighlightKind;
      return names.occurrences
        .filter((each) => target && isSameName(each, target))
        .map((each) => ({ range: rangeOf(names.file, each), kind: each.role === "use" ? Read : Write }));
    }),
  );
  connection.onPrepareRename(
    atCursor((question) => {
      const member = memberAt(question);
      if (member !== undefined) assertRenamable(member);
      return rangeOf(question.names.file, member ?? renamableAt(question).target);
    }, true),
  );
  connection.onRenameRequest(
    atCursor((question, { newName }: lsp.RenameParams) => {
      const edit = client.capabilities().workspace?.workspaceEdit;
      const member = memberAt(question);
      const renaming = member
        ? renameMember(member, question, newName)
        : rename(question, newName, edit?.resourceOperations?.includes("rename") === true);
      const { doubts } = renaming;
      if (doubts.length > 0) {
        const places = doubts.slice(0, 5).map(placeOf).join(", ");
        const left = member
          ? `${counted(doubts.length, "place")} that may mean it`
          : `${counted(doubts.length, "string")}, which may be code`;
        client.warn(`The old name was left in ${left}: ${places}`);
      }
      return workspaceEditOf(renaming, buffers);
    }, true),
  );
  connection.onDocumentSymbol(
    inFile(({ source, document }, project) => {
      const symbols = documentSymbols(project.snapshot().namesOf(source.file));
      return text().documentSymbol?.hierarchicalDocumentSymbolSupport
        ? symbols
        : flattened(symbols, document.uri);
    }),
  );
  connection.onWorkspaceSymbol(({ query }) => {
    const projects = new Set(
      buffers
        .all()
        .filter(({ path }) => isSource(path))
        .map((file) => workspace.projectOf(file)),
    );
    return workspaceSymbols(
      [...projects].map((project) => project.snapshot()),
      query,
      buffers,
    );
  });
  connection.onCodeAction(
    inFile((file, project, { range, context }: lsp.CodeActionParams) => {
      if (context?.only && !context.only.includes(lsp.CodeActionKind.QuickFix)) return [];
      return quickFixes(inSourceOrder(project.diagnosticsOf(file)), file, range, buffers);
    }),
  );
  connection.onDocumentFormatting(
    inFile((file, project, { options }: lsp.DocumentFormattingParams) =>
      formattingEdits(file, project.snapshot().options, options).catch((error: unknown) => {
        if (!(error instanceof UserFault)) throw error;
        client.warn(error.message);
        return [];
      }),
    ),
  );
  connection.onRequest(
    "asl/sqf",
    inFile(({ path }, project) => compiledSqf(path, project.snapshot())),
  );
  connection.onRequest(
    "asl/convert",
    inFile((file, project) => convertedAsl(file, project.snapshot())),
  );
}

function markdown(value: string): lsp.MarkupContent {
  return { kind: lsp.MarkupKind.Markdown, value };
}

function workspaceEditOf({ edits, moves }: Renaming, buffers: Buffers): lsp.WorkspaceEdit {
  const changes = changesOf(edits, buffers);
  if (moves.length === 0) return { changes };
  const editsOf = ([uri, edits]: [string, lsp.TextEdit[]]): lsp.TextDocumentEdit => ({
    textDocument: { uri, version: buffers.find(uri)?.document.version ?? null },
    edits,
  });
  const renames = moves.map(({ from, to }) => lsp.RenameFile.create(buffers.uriOf(from), buffers.uriOf(to)));
  return { documentChanges: [...Object.entries(changes).map(editsOf), ...renames] };
}
