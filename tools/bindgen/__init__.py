"""Generates the bindings from the C header.

`header` parses the header, and `calls` joins it with arguments.txt. One module for each language then writes
that language's files, with comments from `prose` and line breaks from `layout`. In the generated code, a name
that ends in an underscore is the copy of an argument that C reads or writes.
"""
