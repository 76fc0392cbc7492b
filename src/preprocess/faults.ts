import { blockingError, type Diagnostic } from "../source/diagnostic";
import { fileName, type Span } from "../source/file";
import { counted, didYouMean, nearNames } from "../source/wording";
import type { Macro } from "./macro";

const DIRECTIVES = ["define", "undef", "include", "if", "ifdef", "ifndef", "else", "endif", "line"];

/** Thrown where nothing useful can be made of the rest of the file. */
export class Refusal {
  constructor(readonly diagnostic: Diagnostic) {}
}

/** Only a warning, since scripts that ship switch their last part off in this way. */
export function unclosedComment(span: Span): Diagnostic {
  const message = "this comment is never closed, so it hides the rest of the file";
  return { code: "unclosed-comment", severity: "warning", message, span, help: "end it with `*/`" };
}

export function unknownDirective(span: Span, name: string): Diagnostic {
  const message = `the game has no directive \`#${name}\``;
  if (/^el(?:se)?if/.test(name)) {
    const help = "write `#else`, then an `#if` with an `#endif` of its own";
    return blockingError("unknown-directive", span, message, { help });
  }
  const near = nearNames(name, DIRECTIVES).map((directive) => `#${directive}`);
  return blockingError("unknown-directive", span, message, {
    help: didYouMean(near) ?? "a line that starts with `#` is a directive; a comment starts with `//`",
    edits: near.length === 1 ? [{ span, text: near[0] }] : undefined,
  });
}

export function malformedDirective(span: Span, name: string, lacking: string): Diagnostic {
  return blockingError("malformed-directive", span, `\`#${name}\` needs ${lacking}`);
}

/** Only a warning, since a mod that ships has one. */
export function emptyDefine(span: Span): Diagnostic {
  const message = "this `#define` defines nothing";
  return {
    code: "malformed-directive",
    severity: "warning",
    message,
    span,
    help: "give it a name, or delete it",
  };
}

export function malformedCondition(span: Span): Diagnostic {
  return blockingError("malformed-directive", span, "`#if` takes one value or one comparison", {
    lesson: "The game's preprocessor has no `&&`, `||`, `!`, arithmetic or `defined`.",
    help: "put one `#if` inside another, and test for a macro with `#ifdef` or `#ifndef`",
  });
}

export function unbalancedConditional(span: Span, message: string): Diagnostic {
  return blockingError("unbalanced-conditional", span, message);
}

/** @param span the backslash and what follows it on its line */
export function brokenContinuation(span: Span): Diagnostic {
  return {
    code: "broken-continuation",
    severity: "warning",
    message: "this `\\` does not continue the macro, because it is not the last character of its line",
    span,
    help: "delete what follows the `\\`",
    edits: span.file.text.slice(span.start + 1, span.end + 1).trim() ? undefined : [{ span, text: "\\" }],
  };
}

export function missingInclude(span: Span, path: string): Diagnostic {
  if (!/^[\\/]/.test(path)) {
    return blockingError("missing-include", span, `cannot find \`${path}\``, {
      help: "the path is relative to the folder of the file that holds the `#include`",
      blocking: false,
      topic: path.toLowerCase(),
    });
  }
  return {
    code: "missing-header",
    topic: path.toLowerCase(),
    severity: "warning",
    message: `\`${path}\` is not on disk, so its macros are unknown and their uses go unchecked`,
    span,
    help: /^[\\/]+x[\\/]cba[\\/]/i.test(path)
      ? "download or clone CBA_A3, and name its folder with `--root`: a plain checkout will do"
      : "copy it to that path under an `include` folder, or name the folder that it starts at with `--root`",
  };
}

/** @param reason why a checkout may lack the file */
export function headerToCome(span: Span, path: string, reason: string): Diagnostic {
  return {
    code: "missing-header",
    topic: path.toLowerCase(),
    severity: "warning",
    message: `\`${path}\` is not in place, so its macros are unknown and their uses go unchecked`,
    span,
    notes: [`${reason}, so a build or a setup step may supply it`],
  };
}

export function includeOutside(span: Span, path: string): Diagnostic {
  return blockingError(
    "missing-include",
    span,
    `\`${path}\` lies outside the project, where a run reads nothing`,
    {
      help: "move it into the project, or allow its folder with `--root`",
    },
  );
}

/** @param paths from a file back to itself */
export function includeCycle(span: Span, paths: readonly string[]): Diagnostic {
  const names = paths.map(fileName);
  return blockingError("include-cycle", span, `\`${names[0]}\` includes itself without end`, {
    notes: names.length > 2 ? [`the chain is ${names.join(" -> ")}`] : undefined,
    help: "remove this `#include`, or guard the file with `#ifndef` and `#define`",
  });
}

export function limitExceeded(span: Span, message: string): Diagnostic {
  return blockingError("limit-exceeded", span, message);
}

export function wrongArgumentCount(span: Span, macro: Macro, given: number): Diagnostic {
  const { name, parameters = [], definition } = macro;
  const message = `the macro \`${name}\` takes ${counted(parameters.length, "argument")}, but is given ${given}`;
  return blockingError("macro-arguments", span, message, {
    blocking: false,
    related: definition && [{ span: definition, text: `\`${name}\` is defined here` }],
    lesson:
      given > parameters.length
        ? "Every comma splits a macro's arguments, even one inside `[]`, `{}` or single quotes. " +
          "Put such a value in a variable first."
        : undefined,
  });
}

export function unclosedArguments(span: Span, macro: Macro): Diagnostic {
  return blockingError(
    "unclosed-bracket",
    span,
    `the \`(\` after the macro \`${macro.name}\` is never closed`,
    {
      help: "end its arguments with `)`",
    },
  );
}
