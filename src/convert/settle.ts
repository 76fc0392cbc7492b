import type { Diagnostic } from "../source/diagnostic";
import type { SourceFile } from "../source/file";
import type { Built, Conversion } from "./conversion";
import { ignoreLine, noisierCodes } from "./ignore-line";

/** A file to convert, with what a check says of it as SQF. */
export interface Job {
  readonly conversion: Conversion;
  readonly findings: readonly Diagnostic[];
}

interface Progress extends Job {
  /** The codes that had to be ignored for it to build at all. */
  ignored: string[];
  proved?: Built;
}

/**
 * Builds the drafts together, since what one file declares can change another's output, until each is proved.
 * Gives the finished ASL of each one that could be.
 * @param build is given the drafts, and the files that have turned out to stay SQF
 */
export function settle(
  jobs: readonly Job[],
  build: (drafts: readonly SourceFile[], left: readonly SourceFile[]) => readonly Built[],
): Map<Conversion, string> {
  let going = jobs.map((job): Progress => ({ ...job, ignored: [] }));
  const left: SourceFile[] = [];
  for (let isSettled = false; !isSettled;) {
    const results = build(going.map(draftOf), left);
    const outcomes = going.map((each, index) => advance(each, results[index]));
    left.push(
      ...going
        .filter((_, index) => outcomes[index] === "failed")
        .map(({ conversion }) => conversion.original),
    );
    going = going.filter((_, index) => outcomes[index] !== "failed");
    isSettled = outcomes.every((outcome) => outcome === "proved");
  }
  return new Map(
    going.map(({ conversion, findings, ignored, proved }) => {
      const codes = [...ignored, ...noisierCodes(findings, proved?.diagnostics ?? [])];
      return [conversion, ignoreLine(codes) + conversion.finished()];
    }),
  );
}

function draftOf({ conversion, ignored }: Progress): SourceFile {
  return { path: conversion.aslPath, text: ignoreLine(ignored) + conversion.asl };
}

function advance(progress: Progress, built: Built): ReturnType<Conversion["review"]> {
  const { conversion, ignored, proved } = progress;
  const errors =
    built.script === undefined
      ? built.diagnostics.filter(({ severity, advisory }) => severity === "error" && !advisory)
      : [];
  const stricter = errors.filter(({ code, blocking }) => !blocking && !ignored.includes(code));
  if (stricter.length > 0 && stricter.length === errors.length) {
    ignored.push(...stricter.map(({ code }) => code));
    return "redrafted";
  }
  const isAsProved = built.script !== undefined && built.script === proved?.script;
  const outcome = isAsProved ? "proved" : conversion.review(built, ignoreLine(ignored).length);
  progress.proved = outcome === "proved" ? built : undefined;
  if (outcome === "redrafted") progress.ignored = [];
  return outcome;
}
