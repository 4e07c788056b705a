"""Design charts and exact design of concrete sections."""
