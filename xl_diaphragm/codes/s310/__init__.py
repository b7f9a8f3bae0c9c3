"""Steel deck: AISI S310's diaphragm, and the profiles, fasteners and bending that go with it."""
