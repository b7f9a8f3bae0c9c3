"""A designed building under ground motions, in either country."""
