"""From what users write to a checked, resolved spec. Start at `reader`; `resolved` describes the result."""
