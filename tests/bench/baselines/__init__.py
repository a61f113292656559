"""The same work as a Python user would write it. Each module is run as a program of its own."""
