"""The Canadian design's members under its time history, and their sizing by it."""
