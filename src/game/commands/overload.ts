import type { Form } from "./command";
import { ANY, type TypeSet } from "../types/type-set";

/** Whether a form can take operands of these types. Pass 0 for a side that has no operand. */
export function fits(form: Form, left: TypeSet, right: TypeSet): boolean {
  return (form.left === 0 || (form.left & left) !== 0) && (form.right === 0 || (form.right & right) !== 0);
}

/** What the fitting forms can return, or 0 if none fits. */
export function resultOf(forms: readonly Form[], left: TypeSet, right: TypeSet): TypeSet {
  let result = 0;
  for (let index = 0; index < forms.length; index++) {
    if (fits(forms[index], left, right)) result |= forms[index].result;
  }
  return result;
}

/** Every type that some form takes on one side. */
export function acceptedTypes(forms: readonly Form[], side: "left" | "right"): TypeSet {
  let types = 0;
  for (let index = 0; index < forms.length; index++)
    types |= side === "left" ? forms[index].left : forms[index].right;
  return types;
}

/** For operands that no form takes: the side that is to blame, and what it would have to be. */
export function blameOf(forms: readonly Form[], left: TypeSet): { blamesLeft: boolean; expected: TypeSet } {
  const fitting = forms.filter((form) => fits(form, left, ANY));
  return fitting.length === 0
    ? { blamesLeft: true, expected: acceptedTypes(forms, "left") }
    : { blamesLeft: false, expected: acceptedTypes(fitting, "right") };
}

/** The types that one side can have, when the other has `beside`. */
export function demandOn(forms: readonly Form[], side: "left" | "right", beside: TypeSet): TypeSet {
  let types = 0;
  for (const form of forms) {
    if (side === "left" ? fits(form, ANY, beside) : fits(form, beside, ANY)) types |= form[side];
  }
  return types || ANY;
}
