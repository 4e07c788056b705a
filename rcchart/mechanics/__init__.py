"""The integration kernel, ultimate strain states and the solvers."""
