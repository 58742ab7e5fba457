"""The workbench: a local web page over a folder of cases. The case file stays the one truth."""
