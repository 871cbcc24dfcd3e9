Int[Optional[(d_.*x_)^m_.]*(a_ + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  (1/2) \[Star] Subst[Int[x, x], x, a] /; FreeQ[{a, b, c, d, m, p}, x] && -2 <= p < 0
