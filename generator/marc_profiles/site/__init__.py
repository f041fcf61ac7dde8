"""The reference site: from the model to a Markdown tree, and from that to HTML."""

from .commands import build, serve, write_tree

__all__ = ["build", "serve", "write_tree"]
