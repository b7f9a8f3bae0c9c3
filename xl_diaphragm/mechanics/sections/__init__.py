"""Steel sections: their names, dimensions and properties."""
