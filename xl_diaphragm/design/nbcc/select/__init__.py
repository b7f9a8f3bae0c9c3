"""The lightest members for whatever a Canadian description leaves blank."""
