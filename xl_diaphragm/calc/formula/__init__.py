"""One formula: its syntax, what it refers to, and the engine that calculates it."""
