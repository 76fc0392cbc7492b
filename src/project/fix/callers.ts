import { addTo } from "../../source/groups";
import { fileNameKey } from "../files/paths";
import type { Links } from "./links";

/** The libraries' functions reach a project's code only if it is handed to them. */
const LIBRARY_FUNCTION = /^(bis|cba)_fnc_/;

/**
 * Which files may be waiting for a call to return while another runs. Unlike the graph behind the warnings,
 * which gives up after two calls, this must never miss one, and assumes the worst of whatever is computed.
 */
export class Callers {
  private readonly byName = new Map<string, Links[]>();
  private readonly direct = new Map<Links, Links[]>();
  private readonly handedOver = new Set<Links>();
  /** The files that may, through others, call anything. */
  private readonly open: Set<Links>;

  constructor(private readonly files: readonly Links[]) {
    for (const file of files) {
      addTo(this.byName, fileNameKey(file.path), file);
      this.direct.set(file, []);
    }
    for (const [global, script] of files.flatMap(({ defined }) => defined)) {
      for (const file of this.byName.get(script) ?? []) addTo(this.byName, global, file);
    }
    for (const file of files) {
      for (const name of new Set([...file.called, ...file.named, ...file.taken])) {
        for (const callee of this.filesOf(name)) {
          this.direct.get(callee)!.push(file);
          if (file.taken.has(name)) this.handedOver.add(callee);
        }
      }
    }
    const isUnknown = (name: string): boolean =>
      this.filesOf(name).length === 0 && !LIBRARY_FUNCTION.test(name);
    this.open = this.withCallers(
      files.filter((file) => file.callsAnything || [...file.called].some(isUnknown)),
    );
  }

  /** Makes the test of whether a caller of the code in `file`, which may be itself, names a local. */
  holdingFor(file: Links): (key: string) => boolean {
    const named = this.withCallers(this.direct.get(file)!);
    const isHandedOver = [file, ...named].some((each) => this.handedOver.has(each));
    const callers = this.files.filter(
      (each) =>
        named.has(each) || this.open.has(each) || (isHandedOver && (each !== file || each.called.size > 0)),
    );
    return (key) => callers.some(({ locals }) => locals.has(key));
  }

  /** `CfgFunctions` takes `TAG_fnc_go` from `fn_go.sqf`, and CBA from `fnc_go.sqf`. */
  private filesOf(name: string): Links[] {
    const stem = /_fnc_(\w+)$/.exec(name)?.[1];
    const names = stem === undefined ? [name] : [name, `fn_${stem}.sqf`, `fnc_${stem}.sqf`];
    return names.flatMap((each) => this.byName.get(each) ?? []);
  }

  private withCallers(files: readonly Links[]): Set<Links> {
    const reached = new Set(files);
    for (const file of reached) for (const caller of this.direct.get(file)!) reached.add(caller);
    return reached;
  }
}
