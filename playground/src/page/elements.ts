import type { Problem } from "../messages";
import type { Pane } from "./pane";

export function byId<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** All text reaches the page through here, and so is never read as HTML. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}

/** An item of a list, with buttons that lead to the problem and mend it. */
export function problemItem(problem: Problem, pane: Pane): HTMLElement {
  const { severity, code, line, message, advice, fix } = problem;
  const place = element("button", "place", `${severity} in line ${line}`);
  place.onclick = (): void => pane.goTo(problem);
  const item = element("li", severity, place, " ", ...withCode(message), " ", element("small", "", code));
  if (advice !== "") item.append(element("p", "", ...withCode(advice)));
  if (fix !== undefined) {
    const { text } = pane;
    const button = element("button", "fix", "Fix it");
    button.onclick = (): void => void (pane.text === text && pane.mend(problem));
    item.append(button);
  }
  return item;
}

/** Messages put code in backticks. */
function withCode(text: string): (Node | string)[] {
  return text.split(/`([^`\n]+)`/).map((part, index) => (index % 2 === 1 ? element("code", "", part) : part));
}
