"""The workflow's Python side: what to build (`project`), and building it (`stages`)."""
