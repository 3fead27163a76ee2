"""Statistics, tables and figures, made from finished trials only."""
