"""Statistical models."""
