(* Problems for the grader's tests. (* Comments nest. *)
{x^9, x, 1, x^10/10} *)
{x^2, x, 1, x^3/3}
{t^n, t, 1, If[$VersionNumber>=8, t^(1 + n)/(1 + n), 0]}
{Cos[x], x, 1, Sin[x]}
{1/(1 + x^2), x, 1, ArcTan[x], -ArcCot[x]}
{Sqrt[2 + 3*x], x, 1, (2*(2 + 3*x)^(3/2))/9}
{(a + x)^(5/2), x, 1, (2*(a + x)^(7/2))/7}
{x^x, x, 0, CannotIntegrate[x^x, x]}
{Tan[x], x, 1, -Log[Cos[x]]}
{Sin[x], x, 1, -Cos[x]}
