import type { Language } from "../../../src/source/file";
import { counted } from "../../../src/source/wording";
import type { Problem, Source } from "../messages";
import { Core } from "./core";
import { byId, element, problemItem } from "./elements";
import { EXAMPLES } from "./examples";
import { fragmentOf, sourceIn } from "./link";
import { Pane } from "./pane";

const TYPING_PAUSE_MILLISECONDS = 200;
const MOST_LISTED = 100;
const OTHER = { asl: "sqf", sqf: "asl" } as const;
const MADE = { sqf: "compiled from the ASL; paste SQF to convert it", asl: "converted from the SQF" };

const translator = new Core();
const runner = new Core();
const panes = { asl: paneOf("asl"), sqf: paneOf("sqf") };
const examples = byId<HTMLSelectElement>("examples");
/** The language that was edited last. */
let written: Language = "asl";
let pause: ReturnType<typeof setTimeout> | undefined;
let runs = 0;

function paneOf(language: Language): Pane {
  return new Pane(byId(`${language}-editor`), language, {
    isDerived: () => language !== written,
    onEdit() {
      written = language;
      examples.value = "";
      clearTimeout(pause);
      pause = setTimeout(() => {
        keepInAddress();
        void translate();
      }, TYPING_PAUSE_MILLISECONDS);
    },
  });
}

function source(): Source {
  return { language: written, text: panes[written].text };
}

function say(news: string): void {
  byId("news").textContent = news;
}

function sayFault(error: Error): undefined {
  say(`A fault in asl itself, please report it: ${error.message}`);
}

function list(id: string, problems: readonly Problem[], pane: Pane): void {
  byId(id).replaceChildren(...problems.slice(0, MOST_LISTED).map((problem) => problemItem(problem, pane)));
}

function label(language: Language, role: string, isStale: boolean): void {
  byId(`${language}-role`).textContent = role;
  byId(`${language}-editor`).classList.toggle("stale", isStale);
}

async function translate(): Promise<void> {
  const asked = source();
  const answer = await translator.ask("translate", asked).catch(sayFault);
  if (answer === undefined || asked.language !== written || asked.text !== panes[written].text) return;
  const { text, problems } = answer;
  const made = OTHER[written];
  if (text !== undefined) panes[made].show(text);
  panes[made].mark([]);
  panes[written].mark(problems);
  label(written, "your code", false);
  label(made, text === undefined ? "waits until the errors are mended" : MADE[made], text === undefined);
  byId("count").textContent = problems.length === 0 ? "No problems" : counted(problems.length, "problem");
  list("problems", problems, panes[written]);
}

function resetOutput(remark: string, isRunning = false): void {
  byId("output").replaceChildren(element("i", "", remark));
  byId("run-problems").replaceChildren();
  if (document.activeElement === byId("stop")) byId("run").focus();
  byId<HTMLButtonElement>("stop").disabled = !isRunning;
}

async function run(): Promise<void> {
  const asked = source();
  const number = ++runs;
  resetOutput("Running…", true);
  const answer = await runner.ask("run", asked).catch(sayFault);
  if (number !== runs) return;
  if (answer === undefined) return resetOutput("Stopped.");
  resetOutput("Nothing was printed.");
  if (answer.lines.length > 0) byId("output").replaceChildren(answer.lines.join("\n"));
  list("run-problems", answer.problems, panes[asked.language]);
}

function load({ language, text }: Source): void {
  runs++;
  runner.stop();
  resetOutput("Press Run, or Ctrl+Enter.");
  written = language;
  panes[language].show(text);
  panes[OTHER[language]].show("");
  void translate();
}

function loadFromAddress(): void {
  const linked = sourceIn(location.hash);
  const [[title, first]] = Object.entries(EXAMPLES);
  if (linked === undefined && location.hash !== "") say("This link is damaged or cut short.");
  examples.value = linked === undefined ? title : "";
  load(linked ?? first);
}

/** So a reload loses nothing. */
function keepInAddress(): void {
  history.replaceState(null, "", fragmentOf(source()));
  say("");
}

async function copyLink(): Promise<void> {
  keepInAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    say("Copied a link that holds your code.");
  } catch {
    say("The address of this page holds your code: copy it from the address bar.");
  }
}

examples.append(...Object.keys(EXAMPLES).map((title) => new Option(title)));
examples.onchange = (): void => {
  load(EXAMPLES[examples.value]);
  keepInAddress();
};
byId("run").onclick = run;
byId("stop").onclick = (): void => runner.stop();
byId("link").onclick = copyLink;
addEventListener("hashchange", loadFromAddress);
addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
  if (key === "Enter" && (ctrlKey || metaKey)) void run();
});
loadFromAddress();
