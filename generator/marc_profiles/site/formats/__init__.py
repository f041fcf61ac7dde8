"""What a format page is made of."""
