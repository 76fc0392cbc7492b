import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentUnit } from "@codemirror/language";
import { lintKeymap, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { Annotation } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { Language } from "../../../src/source/file";
import type { Problem } from "../messages";
import { highlighting } from "./highlighting";

/** Marks a change that the page made, not the user. */
const shown = Annotation.define<true>();

interface PaneEvents {
  onEdit(): void;
  /** Whether its text was made from the other pane's. Then what is pasted takes the place of all of it. */
  isDerived(): boolean;
}

/** The editor of one language. Tab is left to the browser, so that the keyboard can leave it. */
export class Pane {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, language: Language, events: PaneEvents) {
    const name = language.toUpperCase();
    this.view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        history(),
        bracketMatching(),
        indentUnit.of("    "),
        highlighting(language),
        placeholder(`Write or paste ${name} here.`),
        // Ctrl-Enter runs the code.
        keymap.of([{ key: "Mod-Enter", run: () => true }, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": name }),
        EditorView.domEventHandlers({
          paste(_, view) {
            if (events.isDerived()) view.dispatch({ selection: { anchor: 0, head: view.state.doc.length } });
          },
        }),
        EditorView.updateListener.of(({ transactions }) => {
          if (transactions.some((each) => each.docChanged && !each.annotation(shown))) events.onEdit();
        }),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Undo brings the old text back. */
  show(text: string): void {
    if (text === this.text) return;
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    this.view.dispatch({ changes, annotations: [shown.of(true), isolateHistory.of("full")] });
  }

  /** The problems must be those of the present text. */
  mark(problems: readonly Problem[]): void {
    const { text } = this;
    const diagnostics = problems.map((problem): Diagnostic => {
      const { start, end, severity, message, fix } = problem;
      const apply = (): void => void (this.text === text && this.mend(problem));
      return { from: start, to: end, severity, message, actions: fix && [{ name: fix.title, apply }] };
    });
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  mend({ fix }: Problem): void {
    const changes = fix?.edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
    this.view.dispatch({ changes });
    this.view.focus();
  }

  goTo({ start, end }: Problem): void {
    const [anchor, head] = [start, end].map((offset) => Math.min(offset, this.view.state.doc.length));
    this.view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    this.view.focus();
  }
}
