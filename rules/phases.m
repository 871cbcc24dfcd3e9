(* The order in which rules are tried: phase by phase, and within a phase as manifest.txt lists the files. A file names
   its phase at its top, as in Phase["hidden forms"]; most name none. *)

Phases[
  (* Sums that are simpler whole than term by term, so they come before the rule that splits them. *)
  "whole sums",
  (* Sums, constant factors and single powers. *)
  "basics",
  (* Polynomials in polynomials, before any rule multiplies them out. *)
  "composed polynomials",
  (* Integrands that are simpler than they look, before a family takes them at face value. *)
  "hidden forms",
  (* Products of powers of linear factors, which the patterns of later families would also fit. *)
  "linear factors",
  (* Exact derivatives, before the rules that expand products. *)
  "exact derivatives",
  (* The families, each of which knows its integrands by their form. *)
  Default,
  (* Changes of variable that bring an algebraic function to a family, before anything expands or factors it. *)
  "algebraic substitutions",
  (* Methods for any rational function or radical, whose answers are longer than those of a family. *)
  "general algebraic",
  (* Substitution, parts and expansion, for whatever no family took. *)
  "general methods",
  (* Searches with undetermined coefficients, which cost most. *)
  "searches",
  (* Rewritings that make an answer worse than any other method would. *)
  "last resort"]
