"""One module for each set of rules of the X-braced frames. `protocol` says what it holds."""
