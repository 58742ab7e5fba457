"""The independent calculations behind the reference values, in one module for each subject.

No module here imports the product. Each may define `EQUATIONS`, a function of the operands for each
equation's id, and `CASES`, a function that gives the results by path for each case's id.
"""
