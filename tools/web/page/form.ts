// The problem as it stands in the form and in the address.
import type { Field } from "../library/types.js";
import { byId } from "./dom.js";

export type Entry = Partial<Record<Field, string>> & { real?: boolean };

// What each field is called in the address.
const KEYS: Record<Field, string> = { integrand: "f", variable: "var", lower: "from", upper: "to", assume: "assume" };
export const FIELDS = Object.keys(KEYS) as Field[];

export function inputOf(field: Field | "real"): HTMLInputElement {
  return byId(field, HTMLInputElement);
}

/** Blank fields are left out. The others keep their spaces, which the columns of errors count. */
export function readForm(): Entry {
  const entry: Entry = { real: inputOf("real").checked };
  for (const field of FIELDS) {
    const text = inputOf(field).value;
    if (text.trim() !== "") entry[field] = field === "variable" ? text.trim() : text;
  }
  return entry;
}

export function fillForm(entry: Entry): void {
  for (const field of FIELDS) inputOf(field).value = entry[field] ?? "";
  inputOf("real").checked = entry.real ?? true;
}

/** A fragment, which a browser does not send to the server. */
export function addressOf(entry: Entry): string {
  const query = new URLSearchParams();
  for (const field of FIELDS) {
    const text = entry[field];
    if (text !== undefined) query.set(KEYS[field], text);
  }
  if (entry.real === false) query.set("real", "no");
  return `#${query.toString()}`;
}

export function entryAt(address: string): Entry {
  const query = new URLSearchParams(address.slice(1));
  const entry: Entry = { real: query.get("real") !== "no" };
  for (const field of FIELDS) entry[field] = query.get(KEYS[field]) ?? undefined;
  return entry;
}
