"""From rules and a record to findings. overrides/js/engine/ is the same in JavaScript."""
