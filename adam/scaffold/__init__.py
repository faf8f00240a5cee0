"""What a study starts from: `adam init` and `adam simulate`."""
