"""`hoist serve`: a page on which the machine follows its spec.

The page holds the spec's text, and sends it with each request. The server edits it, and has worker processes
size it and make its parts. It loads no CAD kernel itself.
"""
