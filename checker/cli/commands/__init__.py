"""The commands. Each is a module of its name with a `run`, imported only when it is called."""
