"""What to prove: folders, build files and argument files, read without running them."""
