(* A small integrator in Rubi's dialect, laid out as Rubi is. *)

BeginPackage["Small`"];

LoadRules::usage = "LoadRules[name] reads
one file of rules. (* This is no comment.";

Begin["`Private`"];

LoadRules[name_String] := Module[{}, Get[FileNameJoin[{$folder, name <> ".m"}]]; Null]

LoadRules[FileNameJoin[{"1 Algebraic", "1.1 Sums", "1.1.1 u+v"}]];
LoadRules[FileNameJoin[{"1 Algebraic", "1.2 (a+b x)^m"}]];
(* LoadRules[FileNameJoin[{"1 Algebraic", "1.3 Withdrawn"}]]; *)
If[$WithTrig === True,
  LoadRules[FileNameJoin[{"2 Trig", "2.1 Inert functions"}]];
  LoadRules[FileNameJoin[{"2 Trig",
    "2.2 Substitutions"}]];
];
LoadRules[FileNameJoin[{"3 Other"}]];

End[];
EndPackage[];
