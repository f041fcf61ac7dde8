"""What the pages of tags and elements are made of."""
