"""From the model to columns, cells and differences. It knows nothing of pages."""
