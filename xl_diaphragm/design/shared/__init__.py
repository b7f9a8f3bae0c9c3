"""The rows and formulas that the Canadian and US designs have in common. Each design gives them its own names."""
