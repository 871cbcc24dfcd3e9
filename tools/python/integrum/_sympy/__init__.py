"""SymPy's objects in and out. Nothing imports this until a caller has SymPy."""
