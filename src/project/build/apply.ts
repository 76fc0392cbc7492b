import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Diagnostic } from "../../source/diagnostic";
import { fileFault, UserFault } from "../files/fault";
import type { Layout } from "../outputs/layout";
import { displayPath, isWithin } from "../files/paths";
import { asAscii, isFile, isFolder, statusOf } from "../files/read";
import { writeAtomically } from "../files/write";
import { backUp, editedOrphan, isReallyIn, pruneAbove, removeFile } from "./displace";
import type { Plan } from "./plan";
import {
  checksumOf,
  printRecord,
  RECORD_NAME,
  recordFinder,
  type OutputRecord,
  type Recorded,
} from "../outputs/record";
import { Survey } from "./survey";

interface Applied {
  readonly written: number;
  readonly headers: number;
  readonly removed: number;
  readonly diagnostics: readonly Diagnostic[];
}

/** The text of a file in the output, or nothing if there is none. */
export type OutputReader = (path: string) => string | undefined;

/** Far beyond any output of ours, and within what a string can hold. */
const LARGEST_COMPARED_BYTES = 2 ** 28;

export function readOutput(path: string): string | undefined {
  const status = statusOf(path);
  if (status === undefined) return undefined;
  if (!status.isFile())
    throw new UserFault(`cannot write ${displayPath(path)}: a folder or device has its name`);
  try {
    if (status.size > LARGEST_COMPARED_BYTES) return "\0";
    const bytes = readFileSync(path);
    return asAscii(bytes) ?? bytes.toString("utf8");
  } catch (error) {
    throw fileFault("read", path, error);
  }
}

/** Makes the output folder match a plan, in an order that is safe to be killed in. */
export function applyPlan(plan: Plan, record: OutputRecord, layout: Layout, read: OutputReader): Applied {
  const update = new Update(record, layout, read);
  const stale = [...record.keys()].filter((path) => !plan.outputs.has(path) && !plan.kept.has(path));
  // A killed build may have left its temporary file in any folder that it recorded.
  for (const folder of new Set([...stale, ...plan.kept.keys()].map((path) => dirname(path)))) {
    if (isReallyIn(layout.output, folder) && isFolder(folder)) new Survey().visit(folder);
  }
  // First, because where case is ignored a stale output and a new one can be the same file.
  const removed = stale.filter((path) => update.removeIfUnedited(path)).length;
  for (const path of stale) lastChecksums.delete(path);
  const written = update.write(plan);
  const headers = written.filter((path) => plan.outputs.get(path)?.isHeader).length;
  return { written: written.length, headers, removed, diagnostics: update.diagnostics };
}

/** A watch plans the same texts again and again. By path, for the outputs of the last plan. */
const lastChecksums = new Map<string, { readonly text: string; readonly checksum: string }>();

function outputChecksum(path: string, text: string): string {
  let known = lastChecksums.get(path);
  if (known?.text !== text) lastChecksums.set(path, (known = { text, checksum: checksumOf(path, text) }));
  return known.checksum;
}

class Update {
  readonly diagnostics: Diagnostic[] = [];
  private readonly survey = new Survey();
  private readonly entriesOf = recordFinder();

  constructor(
    private readonly record: OutputRecord,
    private readonly layout: Layout,
    private readonly read: OutputReader,
  ) {}

  removeIfUnedited(path: string): boolean {
    const { input, output } = this.layout;
    if (!isFile(path) || !isReallyIn(output, path)) return false;
    if (!this.isOurs(path, this.read(path) ?? "")) {
      this.diagnostics.push(editedOrphan(path));
      return false;
    }
    removeFile(path);
    // The user's own folders stay, even when empty.
    pruneAbove(path, (folder) => folder === output || (isWithin(output, input) && isWithin(input, folder)));
    return true;
  }

  /** Gives the files that had to be written. */
  write({ outputs, kept }: Plan): string[] {
    const after = new Map<string, Recorded>(kept);
    const meanwhile = new Map<string, Recorded>();
    const changes: { path: string; text: string; isForeign: boolean }[] = [];
    for (const [path, { text, sources, function: registration }] of outputs) {
      const entry = { sources, checksums: [outputChecksum(path, text)], function: registration };
      after.set(path, entry);
      const old = this.survey.mayHold(path) ? this.read(path) : undefined;
      if (old === text) continue;
      const isForeign = old !== undefined && !this.isOurs(path, old);
      changes.push({ path, text, isForeign });
      if (old !== undefined && !isForeign) {
        meanwhile.set(path, { ...entry, checksums: [...entry.checksums, checksumOf(path, old)] });
      }
    }
    // The record goes first, so that after a kill each file, old or new, is known to be ours.
    this.saveRecord(new Map([...after, ...meanwhile]));
    for (const { path, text, isForeign } of changes) {
      this.survey.makeFolderFor(path);
      if (isForeign) this.diagnostics.push(backUp(path, this.record.has(path)));
      writeAtomically(path, text);
    }
    if (meanwhile.size > 0) this.saveRecord(after);
    return changes.map(({ path }) => path);
  }

  /** A build into a folder above or below this output folder may have written the file too. */
  private isOurs(path: string, text: string): boolean {
    const checksum = checksumOf(path, text);
    const lists = (entry: Recorded | undefined): boolean => entry?.checksums.includes(checksum) ?? false;
    return lists(this.record.get(path)) || this.entriesOf(path).some(lists);
  }

  private saveRecord(record: OutputRecord): void {
    const path = join(this.layout.output, RECORD_NAME);
    const status = this.survey.mayHold(path) || this.record.size > 0 ? statusOf(path) : undefined;
    if (record.size === 0) return status?.isFile() ? removeFile(path) : undefined;
    const text = printRecord(this.layout.output, record);
    if (status?.size === Buffer.byteLength(text) && readOutput(path) === text) return;
    this.survey.makeFolderFor(path);
    writeAtomically(path, text);
  }
}
