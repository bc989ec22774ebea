"""What is handed in: the pages that a path holds, and any known text for them."""
