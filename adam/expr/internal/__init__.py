"""Functions on columns that steps put into their formulas, and that specs cannot call.

Each takes its settings, then the scope, then its columns. The scope is only for naming records in a message.
"""
